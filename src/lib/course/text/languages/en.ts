/*
 * Every sentence of the player and of the staff course. Another language is a copy of this file, named by its code.
 * `{name}` is filled in, and `[words](id)` links to the glossary.
 */

// prettier-ignore
export default {
  /** Parts the thousands. It must not be a mark that any reader takes for a decimal one. */
  thousands: ',',
  units: { cm: 'cm', m: 'm', km: 'km', mm: 'mm', in: 'in', ft: 'ft' },
  /** Those that differ for just one. */
  one: { in: 'in', ft: 'ft' },
  /** Said on the first page, if the text was not written by a person. */
  origin: '',

  courses: {
    engineers: { title: 'Reading an RF exposure assessment', audience: 'For engineers and reviewers. About twenty minutes, with a calculator.' },
    staff: { title: 'Working near antennas', audience: 'For all staff: facilities, roofers, cleaners and installers. About fifteen minutes, with no arithmetic.' },
  },

  page: {
    pages: 'Site', explore: 'Explore', learn: 'Learn',
    estimate: 'An estimate, not a certification.',
    preparing: 'Getting your site ready…',
    skip: 'Skip to the lesson',
    lessons: 'Lessons',
    contents: 'Contents: {number} of {count}',
    done: '{title}, done',
    other: 'The other course',
    ask: 'Questions? Ask {contact}',
    contact: 'your site’s RF safety officer',
    own: { desk: 'your own device', site: 'your own site' },
    quiz: 'Quiz', glossary: 'Glossary',
    unsaved: 'Your progress cannot be saved here, so it will not be kept when you close this page.',
    faults: {
      damaged: 'Your saved progress is damaged and cannot be read. It is left as it is, and nothing new is saved.',
      newer: 'Your progress was saved by a newer version of the course. It is left as it is, and nothing new is saved.',
      unread: 'The learning system did not give your progress. So as not to lose it, nothing new is saved.',
    },
    replace: 'Replace it', retry: 'Try again',
    preview: 'This is a preview, so nothing is recorded.',
    noSystem: 'No learning system answered, so your result will not be reported to one.',
  },

  learners: {
    menu: 'Learner',
    whose: 'Progress of {name}.',
    nameless: 'No name yet',
    unnamed: 'a learner with no name yet',
    add: 'New learner',
    change: 'Switch to {name}',
    remove: 'Remove my progress',
    sure: 'This erases the lessons and records of {name} from this browser.',
    erase: 'Erase them',
    units: 'Units', metric: 'Metres', imperial: 'Feet',
  },

  lesson: {
    predict: 'First, predict', prediction: 'Your prediction',
    complete: 'Lesson complete',
    right: 'You predicted “{said}”, and that is right.',
    wrong: 'You predicted “{said}”. In fact: “{right}”.',
    next: 'Next: {title}',
    again: 'Do the tasks again',
    wellDone: 'Well done. Next: {task}',
    task: 'Task {number} of {count}', only: 'Now try it',
    intro: 'Introduction', reread: 'Read the introduction again',
    hint: 'Hint', check: 'Check', restart: 'Start again',
    notYet: 'Not yet.',
    sortAll: 'Sort every one.',
    rethink: 'Think again about this one: {item}.',
    things: 'Things on the roof', picked: '✓ Antenna',
    noAntenna: '{look} is {name}, which is no antenna.',
    missing: 'Still to find: {count}.',
  },

  walk: {
    person: { within: 'Within the limit: {share}', over: 'Over the limit: {share}' },
    atPerson: '{verdict} at the person',
    floor: {
      over: 'Part of the floor is over the limit',
      doubt: 'The estimate cannot be trusted everywhere here',
      within: 'The whole floor is within the limit',
      fenced: 'Outside the barriers, the floor is within the limit',
    },
    colours: 'Deeper colours mean more, and red stripes mark what is over.',
    /** What is wrong with a place, and with a way. */
    places: {
      over: 'Leave the red, striped area.',
      doubt: 'Here the estimate cannot be trusted, so treat it as over the limit.',
      close: 'Keep at least two steps from any antenna, on every side.',
      dish: 'Never stand in front of a dish. Keep several steps to the side of its line.',
      barrier: 'Never go past a barrier.',
    },
    ways: {
      over: 'Your way went over the limit. Start again.',
      doubt: 'Your way crossed a place where the estimate cannot be trusted. Start again.',
      close: 'Your way came within two steps of a live antenna. Start again.',
      dish: 'Your way passed in front of a dish. Start again.',
      barrier: 'Your way crossed a barrier. Start again.',
      along: 'You went along the beam, and not sideways out of it. Start again.',
    },
    keys: 'With a keyboard, press Tab until the figure is picked, then use the arrow keys.',
  },

  scene: {
    handles: { laptop: 'Laptop', person: 'Person', modem: 'Modem', walk: 'Walk along the floor' },
    keys: 'Drag it, or move it with the arrow keys. Hold Shift for small steps.',
    invite: 'Drag the laptop', dragMe: 'Drag me',
    ring: 'Limit at', zone: '100% of the limit',
    inDoubt: 'in doubt', off: 'off',
    /** The dashed line, by the limit that is in use. */
    dashed: { uncontrolled: 'limit for trained workers', controlled: 'limit for the public' },
    enlarged: 'Things are enlarged',
    along: 'along the floor', side: 'From the side',
    shows: { desk: 'Desk from above.', plan: 'Site from above.', side: 'Site from the side.' },
  },

  signs: {
    /** What each English signal word means. */
    words: ['', '', '', ''],
    colours: ['green', 'blue', 'yellow', 'orange'],
    shows: 'An example sign that says {word}, in {colour}',
    subject: 'Radio antennas', example: 'Example only',
    note: 'These signs are examples in the United States’ style. Your site’s own signs and rules come first.',
  },

  /** What each drawing shows, in words that do not say what it is. */
  looks: {
    panel: 'A tall, flat, pale box on a pole',
    whip: 'A long, thin rod on a bracket',
    dish: 'A round bowl on a stand',
    'access-point': 'A small flat box with two stubs',
    chimney: 'A clean chimney with thick cables running in',
    cooler: 'A big box with a fan',
    vent: 'A short pipe with a cap',
    solar: 'A sloping sheet of dark squares',
    monitor: 'A small clip-on device with a row of lights',
    lock: 'A switch with a padlock and a label',
    railing: 'A metal railing beside a tall pole',
  },

  quiz: {
    size: '{count} questions, with a pass mark of {mark}.',
    first: 'Your trainer asks you to finish these lessons before the quiz:',
    name: 'Your name', number: 'Staff number, if you have one',
    spelling: 'They go on your record, and cannot be changed afterwards.',
    noName: 'Give your name first.',
    as: 'You take it as {name}.',
    start: 'Start the quiz', resume: 'Go on with the quiz', again: 'Take the quiz again', leave: 'Leave the quiz',
    due: 'Your refresher has been due since {date}.', refresh: 'Start the refresher',
    question: 'Question {number} of {count}',
    choose: 'Choose an answer.', submit: 'Submit answer', next: 'Continue',
    right: 'Right.', wrong: 'Not right.',
    answer: 'The answer is {answer}.',
    see: 'See the lesson “{title}”.',
    passed: 'Passed: {score}', failed: 'Not passed: {score}',
    retake: 'The pass mark is {mark}. A retake has other questions, and never takes away a pass.',
    unreported: 'Your pass could not be reported to the learning system. Try again, or print your record and hand it to your trainer.',
  },

  record: {
    title: 'Training record',
    nameless: 'No name was recorded',
    number: 'Staff number: {number}',
    passed: 'passed the quiz of the MPE Explorer course “{title}”, edition {edition}',
    score: 'Score: {score}', mark: '(pass mark {mark})', date: 'Date: {date}',
    employer: 'Employer', scenario: 'Trainer’s scenario', untitled: 'One with no title',
    lessons: 'Lessons done', count: '{done} of {count}',
    due: 'Refresher due', reference: 'Course reference',
    earlier: 'This edition did not record the trainer’s link or the pass mark.',
    signature: 'Learner’s signature',
    limits: 'This records a self-paced course. It is not a certification.',
    print: 'Print the record', save: 'Save my result', copy: 'Copy my result',
    send: 'Send the result to your trainer.',
    copied: 'It is copied. Paste it into a message to your trainer.',
    byHand: 'Copy this text, and send it to your trainer',
  },

  staff: {
    caveat: 'This course does not replace your employer’s site rules, gives no medical advice, and does not by itself qualify anyone to enter a controlled area: one that is for trained workers only.',
    quiz: 'Each shows a situation, and has one right answer. There is no arithmetic. Answer as someone who has taken only this course.',
    within: 'Within the limit', over: 'Over the limit',
    hatch: 'Hatch', cooler: 'Air conditioner', chimney: 'Chimney', panel: 'Panel {number}',
  },

  waves: {
    title: 'What it is',
    intro: [
      'Phones and Wi-Fi work by [radio waves](waves), also called RF. An [antenna](antenna) sends them out. Strong ones warm the body, much as a heater does. They are not like X-rays: they do not [ionise](ionise), or break up the body’s atoms, and nothing stays in you afterwards.',
      'How much reaches a person is their [exposure](exposure). The rules set a [limit](limit) on it, which documents call MPE. The pictures here show exposure as a share of that limit: 100% is the limit itself. They are worked out, not measured, and their dashed line is a higher limit that is only for specially trained workers.',
    ],
    caption: 'A desk from above. The small black box is a modem, which sends data by radio.',
    question: 'You move twice as far from an antenna. What happens to your exposure?',
    options: ['It stays the same', 'It falls a little', 'It falls a lot'],
    nearer: {
      text: 'Drag the laptop toward the modem, the small black box, until the person is over the limit. It is only a picture, so try it.',
      hint: 'Bring a hand inside the red ring. With a keyboard, press Tab until the laptop is picked, then use the arrow keys.',
      short: 'Bring a hand inside the red ring.',
    },
    farther: {
      text: 'Now drag the laptop away, until the person gets less than 10% of the limit.',
      hint: 'Drag it to the left, until the number above the picture is under 10%.',
      short: 'Move farther away.',
    },
    explanation: [
      'Distance is your friend. At {near} this modem gives {nearShare} of the limit, and at {far} only {farShare}. Office Wi-Fi is as weak or weaker, so ordinary work around it needs no special steps.',
      'The limit has a margin built in: it is set well below the level at which warming is known to do harm. A moment over it does not mean that you are hurt. It does mean that you should move away, report it, and ask for advice.',
    ],
  },

  antennas: {
    title: 'Spot the antenna',
    intro: 'Antennas come in a few shapes. Most make no sound and show no light, so you cannot tell whether one is [live](live), which means switched on.',
    gallery: {
      panel: 'Panel: a tall, flat box for mobile phones. Strong in front.',
      whip: 'Whip: a long rod. It sends all round.',
      dish: 'Dish: a bowl. It sends in one narrow line.',
      'access-point': 'Access point: a Wi-Fi box. Weak.',
      chimney: 'Disguised: a false chimney, flagpole or wall. Look for thick cables or a sign.',
    },
    question: 'An antenna looks old, and is cold and silent. Is it switched off?',
    options: ['Yes, it must be', 'There is no way to tell by looking'],
    spot: {
      text: 'You have just come out on a roof. Pick everything that is an antenna, or could hide one.',
      hint: 'There are five. One is in disguise: follow the cables.',
    },
    others: { cooler: 'an air conditioner', solar: 'a solar panel', vent: 'an air vent' },
    leave: {
      text: 'Here is that roof from above, with what the eye cannot see coloured in. N marks north. The chimney hides a panel. Drag the figure to a place that is within the limit, and at least two steps from the antenna.',
      hint: 'Leave the red, striped area.',
    },
    explanation: [
      'About {distance} from that chimney, a person got {share} of the limit, with nothing to see or hear. Such a number does not measure injury. It says that this is no place to stand.',
      'So treat every antenna as live until you are told otherwise and its switch is locked off, as a later lesson shows. Keep at least two steps from any antenna but a small Wi-Fi box, on every side, and much farther from its front. Never touch one.',
    ],
  },

  beam: {
    title: 'Where the beam goes',
    intro: [
      'A panel sends most of its energy forward in a [beam](beam), like a floodlight. The beam is wide from left to right, but thin from top to bottom.',
      'A dish’s beam is much narrower and reaches much farther. A whip sends all round, at its own height.',
    ],
    shows: 'A roof from above. Place A is {behind} behind a panel, and place B is {ahead} in front of it.',
    caption: 'A roof from above. The arrow shows which way the panel faces.',
    question: 'Where is the exposure lower?',
    options: ['At A, close behind the panel', 'At B, farther off in front of it'],
    behind: {
      text: 'You see the same roof twice: from above, and from the side. On the view from above, find a place two or three steps from the panel that is within the limit.',
      hint: 'Go round behind it, but not right up against it.',
      short: 'That is within the limit, but more than {distance} from the panel.',
    },
    climb: 'Climb the ladder',
    ladder: {
      text: 'This panel is on a tall pole, and its beam passes overhead. Press “{climb}” and see what changes. Then drag the figure to find where someone on that ladder is within the limit. On a real job, ask before you climb.',
      hint: 'On the ladder you are in the beam. Move well away from the panel, or behind it.',
      short: 'Press “{climb}” first.',
    },
    explanation: [
      'Direction matters as much as distance. About {ahead} in front of the low panel, a person gets {aheadShare} of the limit. About {behind} behind it, they get {behindShare}. Well off to the side is low too. Right beside a strong antenna, any side can be over.',
      'So does height. Under the high panel the floor gave {floorShare}, and the ladder at the same spot gave {ladderShare}. Signs and barriers are placed for people on the floor, so ask before you use a ladder, a raised platform or scaffolding near an antenna.',
      'Never stand in front of a dish, even far from it, and never look into one. Keep several steps to the side of its line: backing away along the beam helps very little.',
    ],
  },

  signed: {
    title: 'Signs and barriers',
    intro: 'There are two limits: one for the public, and a higher one for [trained workers](trained). A place that may be over the public limit is a [controlled area](controlled). Signs and barriers, such as chains or painted lines, mark where it starts. There are four kinds of sign.',
    gallery: [
      'Within the public limit, on the floor. Carry on, but ask first if you need a ladder, or have a pacemaker or the like.',
      'Over the public limit. Go in only if trained, or with a trained worker who supervises you.',
      'Over the workers’ limit too. Trained workers limit their time, or wear special suits. Go in only with one, who keeps your visit very short.',
      'Far over. No one goes in, however well trained, until the power is turned down, or off and locked.',
    ],
    question: 'You finish this course. May you then go past a blue NOTICE sign on your own?',
    options: ['Yes, I will be trained', 'No, this course is not that training'],
    find: {
      text: 'Here the figure is a trained worker in a special suit, who is checking the signs. You would stop at NOTICE. Drag the figure toward the panel, and stop where the sign says CAUTION.',
      hint: 'The sign changes to NOTICE at the red line, and to CAUTION at the dashed one.',
      short: 'The sign for this place does not say CAUTION.',
    },
    sort: {
      text: 'Which limit is for each of these people: the public’s, or the trained worker’s?',
      hint: 'Being at work is not enough, and nor is being told about the antennas.',
    },
    choices: ['The public', 'A trained worker'],
    people: [
      'A roofer who has taken only this course',
      'A visitor who was told about the antennas at the door',
      'A technician whose employer has taught her to work near antennas, and who can have them switched off',
      'A cleaner who has been on this roof every week for years',
    ],
    explanation: [
      'Visitors are the public, and so is anyone whose employer has not trained them for work near antennas. This course does not qualify you to enter a controlled area.',
      'At INFORMATION, carry on. At NOTICE or CAUTION, stop, unless a trained worker takes you in and limits your time there. At WARNING, everyone stays out. The last kind may also be red and say DANGER, where even a touch can injure.',
      'Never move or step over a barrier. Older signs use other colours, so go by the word, not the colour. An antenna with no sign at all has not been shown to be within the limit: ask before you go near.',
    ],
  },

  job: {
    title: 'Plan a job',
    intro: 'An air conditioner on the roof needs repair. You come up through the hatch, the door in the roof. Plan the way before you go: find every antenna, see where it faces, and read the signs. The company that runs an antenna is its [operator](operator). The person who looks after antenna safety in your building is often called the [RF safety officer](officer).',
    shows: 'A roof from above. A panel faces across the straight way from the hatch to the air conditioner.',
    caption: 'The arrows show which way the panels face.',
    question: 'The straight way passes in front of panel 1. What is the best plan?',
    options: ['Hurry straight across', 'Look for a way behind it', 'Call the job off'],
    round: {
      text: 'Drag the figure from the hatch to the air conditioner. Never enter a red, striped area, and keep two steps from each antenna.',
      hint: 'Go round behind panel 1, well clear of it. You may let go and drag again.',
      short: 'You are not at the air conditioner.',
    },
    switches: ['Have panel 1’s power cut', 'Lock out and tag out'],
    cut: {
      text: 'This time the air conditioner is in the beam, so you cannot reach it while panel 1 is live. Use the two buttons to have the power cut, then [locked out and tagged out](lockout): padlocked off, and labelled. Only then walk there.',
      hint: 'Press both buttons in turn before you move the figure.',
    },
    stillLive: 'Panel 1 is still live. Start again if you have moved.',
    unlocked: 'The power is off, but someone could turn it back on. It must be locked before you set out: start again if you have moved.',
    explanation: [
      'If a way and a work place are both clear of the beams and barriers, the job can go ahead. If not, do not hurry through: ask {contact} to have the operator cut the power.',
      'A promise over the phone is not enough, since power can be turned back on from far away. Wait until it is locked out and tagged out: padlocked off, and labelled with who is working. Your employer’s rules say who fits the lock, and only that person takes it off.',
      'With panel 1 live, the work place was at {liveShare} of the limit. With it off, {offShare} was left, from panel 2. Cutting one antenna does nothing to the others.',
    ],
  },

  trouble: {
    title: 'When something is wrong',
    intro: [
      'You cannot rely on your senses near an antenna, but the three things in the pictures can warn you. At any of them: leave, report it, and seek advice.',
      'An [implant](implant), such as a pacemaker, can be disturbed even within the limit. If you have one, ask your doctor and its maker before you work near antennas.',
    ],
    gallery: {
      panel: 'Unexplained warmth can mean too much exposure. But you may feel it late, or not at all.',
      railing: 'Metal near a strong antenna can give a small, sharp burn when you touch it.',
      monitor: 'A personal monitor clips to your clothes, and sounds when exposure is high. Your employer gives you one if the job needs it.',
    },
    question: 'You are working near an antenna, and feel no warmth. Does that show that you are within the limit?',
    options: ['Yes', 'No'],
    leave: {
      text: 'Your [personal monitor](monitor) starts to sound, halfway through a job. Leave the tools. First step sideways out of the beam, never along it. Then go back to the hatch.',
      hint: 'Drag the figure straight up, out of the red, and then left to the hatch.',
      short: 'Go all the way back to the hatch.',
    },
    sounding: 'Your monitor is sounding.', quiet: 'Your monitor is quiet.',
    sort: { text: 'You are off the roof. What should you do, and what not?', hint: 'Leave, report, and seek advice.' },
    choices: ['Do', 'Do not'],
    deeds: [
      'Report where you were, and for how long',
      'Go back up quickly for the tools',
      'Seek medical advice if you may have been over the limit, or have a burn',
      'With a pacemaker, work near antennas without asking your doctor',
    ],
    explanation: [
      'Warmth, a burn from metal, or a monitor that sounds all call for the same three steps: leave, report it, and seek medical advice. That advice must come from a doctor or a nurse, not from this course.',
      'With an implant, the advice of your doctor and its maker comes before any sign.',
      'Whenever you are unsure, before a job or after it, stop and ask {contact}.',
    ],
  },

  ownDevice: {
    title: 'Your own device',
    intro: 'Now for {device}, as your trainer has set it up, with every radio on. The limit here is the one for the public.',
    question: 'People use it from {distance} away. What do you expect?',
    unsure: 'The estimate cannot tell',
    text: 'The person sits closer than they should, and gets {share} of the limit. Move them to {keep} or more from the antenna.',
    hint: 'Drag the person away from the antenna, and watch the distance on the picture.',
    short: 'They need {keep}.',
    result: 'From {distance} away, the estimate is {share} of the limit.',
    unread: 'Some of its figures were not used, so the real distance could be greater. Ask {contact} before you rely on it.',
    keep: 'Keep at least {keep} between it and any person. If your work takes you closer, ask {contact} first.',
  },

  ownSite: {
    title: 'Your own site',
    intro: {
      uncontrolled: 'Now for {device}, as your trainer has drawn it, with every antenna live. Each name on the picture is that of an antenna or a place. The limit here is the one for the public.',
      controlled: 'Now for {device}, as your trainer has drawn it, with every antenna live. Each name on the picture is that of an antenna or a place. The limit here is the one for trained workers.',
    },
    shows: 'Your site from above, with its antennas.',
    question: 'Where on its floor would a person be over the limit?',
    options: ['Nowhere', 'In some places, or everywhere'],
    walk: {
      text: 'The figure stands at the worst place on the site. Walk them to a place that is within the limit, at least two steps from every antenna, and not in front of a dish. Once out of the stripes, stay out of them.',
      hint: 'Drag the figure out of the red stripes by the shortest way, and go round every antenna. The arrow keys work too.',
    },
    sort: { text: 'At the worst place, a person gets {share} of the limit.', hint: 'Up to 100% is within the limit.' },
    item: 'That place is',
    states: {
      over: 'The red, striped areas are over the limit.',
      doubt: 'The estimate cannot be trusted everywhere on this site, so it does not show that the limit is met.',
      within: 'No place that you may walk to is over the limit.',
    },
    keep: 'If you cannot tell where they end, keep {keep} from the bottom of every antenna’s pole. Never stand in front of a dish.',
    limits: 'This is an estimate for people who stand on the floor. The signs and barriers on the real site come first. If they differ from this picture, or your job needs a ladder, ask {contact}.',
  },

  places: {
    place: 'Place {letter}', way: 'Way {letter}',
    ahead: '{distance} in front', behind: '{distance} behind', aside: '{distance} to the side', and: ' and ',
    roofWith: { panel: 'A roof from above, with a panel.', dish: 'A roof from above, with a dish.' },
    placeIs: '{letter} is {where}.',
    wayBehind: 'Way {letter} passes behind it.', wayAhead: 'Way {letter} passes {distance} in front of it.',
    fromAbove: 'From above. The arrow shows which way it faces.',
    onFloor: 'From the side: a panel {height} up, and a person {distance} in front of it, on the floor.',
    onLadder: 'From the side: a panel {height} up, and a person {distance} in front of it, {lift} up a ladder.',
    fromSide: 'The panel faces the person.',
    wait: { prompt: 'This panel is strong, and at head height. Where would you stand to wait for a co-worker?', why: 'Little goes behind a panel. Both places in front are in its beam, though one is farther off.' },
    panelOver: { prompt: 'This panel is strong, and at head height. Which one place is over the limit?', why: 'The beam goes forward. Behind and well to the side are low, even though they are nearer.' },
    dishOver: { prompt: 'This dish sends level, at chest height. Which one place is over the limit?', why: 'A dish’s beam is narrow, and stays strong for a long way.' },
    dishWork: { prompt: 'This dish sends level, at chest height. Where would you put down your tools and work?', why: 'That place is well to the side of the dish’s narrow beam. Backing away along the beam helps very little.' },
    high: { prompt: 'You are sweeping the roof in front of a panel on a tall pole. The roof’s sign says INFORMATION. Is this place within the limit, or over it?', why: 'The beam is thin from top to bottom, and passes overhead.' },
    low: { prompt: 'This strong panel is on a short pole, and you feel nothing at all. Is this place within the limit, or over it?', why: 'The beam is at head height. You may feel nothing even when you are over the limit.' },
    ladder: { prompt: 'You climb a ladder in front of a strong panel, to fix a light. Is this place within the limit, or over it?', why: 'The ladder raises you into the beam that passed over your head.' },
    routes: { prompt: 'You must cross this roof, past a strong panel at head height. Which way do you take?', why: 'The others cross the beam, in front of the panel.' },
    oneCut: {
      prompt: 'Panel {cut} is off, locked and tagged. The other is strong, at head height, and live. Is the place where the figure stands within the limit, or over it?',
      why: 'The figure is in front of panel {near}, and gets {share} of the limit.',
      off: 'That one is off, and the live one is far to the side.',
      live: 'Cutting the other one does nothing to it.',
      shows: 'Two panels {apart} apart face the same way. The figure is {distance} in front of panel {near}.',
      caption: 'From above. The arrows show which way they face.',
    },
  },

  /** The right answer is the first. Up to `equipment`, the last must be the longest and the most cautious. */
  situations: {
    information: {
      prompt: 'This is the only sign on the roof, and you have come to sweep the floor. What does it ask of you?',
      options: ['Carry on, and leave the antennas alone', 'Work for ten minutes at most', 'Stay off the roof until every antenna is switched off'],
      why: 'INFORMATION marks a place that is within the public limit.',
    },
    notice: {
      prompt: 'You need to see a drain beyond this sign. What does the sign ask of you?',
      options: ['Go in only with a trained worker', 'Go in alone, but be quick', 'No one may go in until the power is off and locked'],
      why: 'Beyond NOTICE the public limit may be passed. Trained workers may go in, and may supervise a visitor.',
    },
    wifi: {
      prompt: 'You are asked to paint a corridor, a few steps from this Wi-Fi access point. What do you do?',
      options: ['Paint as usual', 'Wear a personal monitor', 'Wait until it is switched off, locked out and tagged out'],
      why: 'Office Wi-Fi is weak. Ordinary work around it needs no special steps.',
    },
    effect: {
      prompt: 'A co-worker asks what the waves from this antenna can do to the body. What do you say?',
      options: ['Strong ones warm it', 'Nothing, however close you go', 'They act like X-rays, and build up in you over the years'],
      why: 'Radio waves warm. They do not ionise, and nothing stays in you afterwards.',
    },
    margin: {
      prompt: 'A co-worker was a little over the limit for a moment, and has moved away and reported it. What does that mean for them?',
      options: ['Injury is unlikely: the limit has a margin', 'They need not have moved at all', 'They are certain to be injured, and must never work on a roof again'],
      why: 'The limit is set well below the level that is known to harm. Moving away and reporting was still right.',
    },
    clear: {
      prompt: 'This unit and the way to it are on the floor, well behind every antenna and outside all barriers. What do you do?',
      options: ['Do the job, keeping to that way', 'Take a short cut back', 'Call it off until the operator has cut the power to the whole roof'],
      why: 'When the way and the work place are both clear, the job can go ahead.',
    },
    equipment: {
      prompt: 'You see this on a roof. It has no sign, and no thick cables. What is it most likely to be?',
      options: ['Ordinary building equipment', 'A dish antenna', 'A disguised antenna, so that the roof must be closed'],
      why: 'It is not shaped like an antenna, and has none of the marks of a disguised one.',
    },
    caution: {
      prompt: 'You have a job just past this sign, and the antennas are on. When may you go in?',
      options: ['With a trained worker who limits my time', 'Alone, if I am quick and touch nothing', 'Alone, once someone has told me where the antennas are'],
      why: 'Beyond CAUTION a visitor must be supervised by a trained worker, who keeps the visit very short.',
    },
    warning: {
      prompt: 'Who may go past this sign while the antennas are at full power?',
      options: ['No one', 'Trained workers, for as long as they need', 'Anyone who wears a personal monitor'],
      why: 'WARNING means that no one goes in. The power must first be turned down, or off and locked.',
    },
    oldSign: {
      prompt: 'The colour of this old sign does not match its word. Which do you go by?',
      options: ['The word', 'The colour, which is easier to see', 'Neither, since the sign is out of date'],
      why: 'Older signs use other colours, so the word counts.',
    },
    visitor: {
      prompt: 'A visitor has been told about the antennas at the door, and wants to go past this sign alone. What are they?',
      options: ['The public, so they may not', 'A trained worker for the day, so they may', 'Free to choose, now that they know the risk'],
      why: 'Visitors are the public. Being told is not training.',
    },
    rusty: {
      prompt: 'This antenna is rusty and silent, and shows no light. How do you treat it?',
      options: ['As live', 'As off, since it makes no sound', 'As off, once a touch shows that it is cold'],
      why: 'Every antenna is live until you are told otherwise, and its switch is locked off.',
    },
    chimney: {
      prompt: 'This chimney has no soot, and thick cables run into it. What do you do?',
      options: ['Keep away, and ask about it', 'Lean your ladder on it, as on any chimney', 'Open it up to see what is inside'],
      why: 'Thick cables are the mark of a disguised antenna.',
    },
    phone: {
      prompt: 'You must work in front of this antenna. The operator says by phone that it is off. What next?',
      options: ['Wait for a lock and a tag', 'Start at once, before it comes back on', 'Start, and stop if you begin to feel warm'],
      why: 'Power can be turned back on from far away, until it is locked out and tagged out.',
    },
    lock: {
      prompt: 'You find this padlock and label on an antenna’s switch. They are not yours. What do you do?',
      options: ['Leave them on', 'Take them off if no one is in sight', 'Take them off at the end of your shift'],
      why: 'Someone may be working in the beam. Only the person who put a lock on takes it off.',
    },
    monitor: {
      prompt: 'Your personal monitor starts to sound, with five minutes of work left. What do you do next?',
      options: ['Leave, and report it', 'Finish first, since five minutes is not long', 'Stay, unless you feel warm as well'],
      why: 'Leave, report it to {contact}, and seek advice.',
    },
    burn: {
      prompt: 'You touch a railing near an antenna, and get a small, sharp burn. What do you do next?',
      options: ['Leave, report it and seek medical advice', 'Put on a pair of gloves, and go on with the job', 'Touch it again, to make sure'],
      why: 'Metal near a strong antenna can burn. It is a sign that something is wrong.',
    },
    pacemaker: {
      prompt: 'You have a pacemaker, and are sent to work on a roof with antennas and this sign. What comes first?',
      options: ['Your doctor’s and its maker’s advice', 'Nothing, since the roof is within the public limit', 'A short trial, to see how you feel'],
      why: 'An implant can be disturbed even within the limit.',
    },
  },

  glossary: {
    waves: { term: 'Radio waves (RF)', meaning: 'The unseen energy that carries phone calls, Wi-Fi and broadcasts. RF is short for radio frequency.' },
    antenna: { term: 'Antenna', meaning: 'The part that sends radio waves out. Also called an aerial.' },
    exposure: { term: 'Exposure', meaning: 'How much radio energy reaches a person. Here it is shown as a share of the limit.' },
    limit: { term: 'Limit (MPE)', meaning: 'The most exposure that the rules allow. MPE is short for maximum permissible exposure.' },
    ionise: { term: 'Ionise', meaning: 'To break bits off the atoms in the body, which damages its cells. X-rays can do that. Radio waves cannot.' },
    live: { term: 'Live', meaning: 'Switched on, or able to start sending at any moment.' },
    beam: { term: 'Beam', meaning: 'The direction in which an antenna sends most of its energy, like the light from a floodlight.' },
    operator: { term: 'Operator', meaning: 'The company that owns and runs an antenna.' },
    controlled: { term: 'Controlled area', meaning: 'A place that may be over the public limit, so that people are let in only under the site’s rules.' },
    trained: { term: 'Trained worker', meaning: 'Someone whose employer has trained them for work near antennas, and who can control their own exposure.' },
    lockout: { term: 'Lock out and tag out', meaning: 'To padlock the switch in the off position, and label it with who is working, so that no one turns it back on.' },
    monitor: { term: 'Personal monitor', meaning: 'A small device, worn on the body, that sounds when exposure is high.' },
    implant: { term: 'Implant', meaning: 'A medical device in or on the body, such as a pacemaker or an insulin pump.' },
    officer: { term: 'RF safety officer', meaning: 'The person who looks after safety around a site’s antennas.' },
  },
} as const;
