import { config } from 'zod/v4/core';

// The content security policy forbids zod's generated code. This runs before any schema is built.
config({ jitless: true });
