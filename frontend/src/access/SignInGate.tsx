import { Button, Code, Modal, PasswordInput, Stack, Text } from '@mantine/core';
import { type FormEvent, type ReactNode, useState } from 'react';
import { LoadingState } from '../states';
import { useSession, useSignIn } from './session';

function SignInForm(): ReactNode {
  const [token, setToken] = useState('');
  const signIn = useSignIn();
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    signIn.mutate(token);
  };
  return (
    <Stack component="form" onSubmit={submit}>
      <Text size="sm">
        This server is shared, so it asks for a token. Whoever runs it can make you one with{' '}
        <Code>gridhull token create NAME</Code>.
      </Text>
      <PasswordInput
        label="Token"
        data-autofocus
        autoComplete="current-password"
        value={token}
        onChange={(event) => setToken(event.currentTarget.value)}
        error={signIn.error?.message}
      />
      <Button type="submit" ml="auto" disabled={!token.trim()} loading={signIn.isPending}>
        Sign in
      </Button>
    </Stack>
  );
}

/** Asks for a token where the server wants one. A page that is already open stays beneath, with its edits. */
export function SignInGate({ children }: { children: ReactNode }): ReactNode {
  const { data: session, failureCount } = useSession();
  const isLocked = session !== undefined && !session.access;
  const [isOpen, setOpen] = useState(false);
  // A server that does not answer has a notice of its own.
  if (!isOpen && (session ? !isLocked : failureCount > 0)) setOpen(true);
  return (
    <>
      {isOpen ? children : !isLocked && <LoadingState />}
      {isLocked && (
        <Modal
          opened
          centered
          withCloseButton={false}
          onClose={() => undefined}
          title="Sign in to Gridhull"
          zIndex={400}
        >
          <SignInForm />
        </Modal>
      )}
    </>
  );
}
