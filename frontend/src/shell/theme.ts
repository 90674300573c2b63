import { createTheme, type CSSVariablesResolver } from '@mantine/core';

export const theme = createTheme({
  primaryColor: 'brand',
  primaryShade: { light: 7, dark: 6 },
  colors: {
    brand: [
      '#eaf4fc',
      '#d5e8f8',
      '#a9d0f1',
      '#7ab6ea',
      '#55a0e3',
      '#2f89d6',
      '#1573bf',
      '#0b63a8',
      '#08528c',
      '#06406e',
    ],
    dark: [
      '#dde3ea',
      '#b9c2cd',
      '#97a2b0',
      '#6b7684',
      '#39434f',
      '#2b343f',
      '#212932',
      '#181f27',
      '#11171e',
      '#0c1116',
    ],
  },
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  fontFamily:
    '"Inter Variable", system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif',
  headings: {
    fontWeight: '650',
    sizes: { h1: { fontSize: '1.6rem' }, h2: { fontSize: '1.05rem' }, h3: { fontSize: '0.95rem' } },
  },
  components: {
    Card: { defaultProps: { withBorder: true, padding: 'md', bg: 'var(--mantine-color-body)' } },
    InputWrapper: {
      defaultProps: { inputWrapperOrder: ['label', 'input', 'error', 'description'] },
      styles: { label: { fontSize: '0.8rem', fontWeight: 500 } },
    },
    Modal: { defaultProps: { closeButtonProps: { 'aria-label': 'Close' } } },
  },
});

/** Mantine's own dimmed, placeholder, error and alert colours fall short of a 4.5:1 contrast. */
export const themeVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-dimmed': '#5b6673',
    '--mantine-color-error': '#c92a2a',
    '--mantine-color-text': '#17202a',
    '--mantine-color-placeholder': '#6b7684',
    '--mantine-color-red-light-color': '#a61e1e',
    '--mantine-color-orange-light-color': '#9a3412',
    '--mantine-color-yellow-light-color': '#7a4b00',
    '--mantine-color-green-light-color': '#1b632b',
  },
  dark: { '--mantine-color-error': '#ff8787', '--mantine-color-placeholder': '#8994a3' },
});
