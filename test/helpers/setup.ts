import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.JETTUNE_TEST_SEED ?? 3052) });

// A developer's own settings must not reach the code under test.
delete process.env.JETTUNE_REGISTRY;
delete process.env.JETTUNE_ENGINE;
