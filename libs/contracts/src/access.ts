import * as z from 'zod';

export const accessSchema = z.enum(['read-only', 'read-write']);
export type Access = z.infer<typeof accessSchema>;

export const signInSchema = z.strictObject({ token: z.string().trim().min(1) });

export const sessionSchema = z.strictObject({
  needsToken: z.boolean(),
  access: accessSchema.optional().describe('Missing until a valid token is sent'),
  name: z.string().optional().describe("The token's name"),
});
export type Session = z.infer<typeof sessionSchema>;
