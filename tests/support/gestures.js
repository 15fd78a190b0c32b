export async function centreOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Drags to the right in small steps until `reached` holds, and lets go. */
export async function dragUntil(handle, reached, { dx = 6, dy = 0 } = {}) {
  const { mouse } = handle.page();
  const { x, y } = await centreOf(handle);
  await mouse.move(x, y);
  await mouse.down();
  for (let step = 1; !(await reached()); step++) {
    if (step > 150) throw new Error('The drag never got there.');
    await mouse.move(x + step * dx, y + step * dy);
    await handle.evaluate(() => new Promise(requestAnimationFrame));
  }
  await mouse.up();
}

export async function pressUntil(handle, key, reached) {
  await handle.focus();
  for (let count = 0; !(await reached()); count++) {
    if (count > 300) throw new Error('The keys never got there.');
    await handle.page().keyboard.press(key);
  }
}

/** A real touch, from one point of the viewport to another. */
export async function swipe(page, from, to) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', [from]);
  for (let step = 1; step <= 10; step++)
    await touch('touchMove', [
      { x: from.x + ((to.x - from.x) * step) / 10, y: from.y + ((to.y - from.y) * step) / 10 },
    ]);
  await touch('touchEnd', []);
}
