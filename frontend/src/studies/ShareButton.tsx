import type { Study } from '@gridhull/contracts';
import { Button, Modal, Stack, TextInput } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { IconLink } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { STUDY_KINDS } from './kinds';
import { fragmentOf } from './link';

/** Longer links are often cut by mail and chat programs. */
const SAFE_LENGTH = 8000;

export function ShareButton({ study }: { study: Study | undefined }): ReactNode {
  const [link, setLink] = useState('');
  const { copy, copied, error } = useClipboard();
  const open = async (): Promise<void> => {
    if (study) setLink(location.origin + STUDY_KINDS[study.kind].path + (await fragmentOf(study)));
  };
  return (
    <>
      <Button
        variant="default"
        disabled={!study}
        leftSection={<IconLink size={16} />}
        onClick={() => void open()}
      >
        Link
      </Button>
      <Modal opened={link !== ''} onClose={() => setLink('')} title="Link to this study">
        <Stack>
          <TextInput
            label="Link"
            readOnly
            data-autofocus
            value={link}
            onFocus={(event) => event.currentTarget.select()}
            error={error && 'The browser refused to copy; select the link and copy it by hand'}
            description={
              link.length > SAFE_LENGTH
                ? 'This link is long, and may be cut short on its way. Save the study for a short one.'
                : 'It carries the inputs, and names the forecasts stored on this server.'
            }
          />
          <Button ml="auto" onClick={() => copy(link)}>
            {copied ? 'Copied' : 'Copy the link'}
          </Button>
        </Stack>
      </Modal>
    </>
  );
}
