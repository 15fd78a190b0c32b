import fc from 'fast-check';

fc.configureGlobal({ seed: 902928, numRuns: 200 });
