import helmet from 'helmet';

export const securityHeaders = helmet({
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: ["'self'"],
      // HiGHS is WebAssembly.
      scriptSrc: ["'self'", "'wasm-unsafe-eval'"],
      // Mantine and KaTeX set styles on elements.
      styleSrc: ["'self'", "'unsafe-inline'"],
      imgSrc: ["'self'", 'data:'],
      fontSrc: ["'self'", 'data:'],
      objectSrc: ["'none'"],
      baseUri: ["'none'"],
      formAction: ["'self'"],
      frameAncestors: ["'none'"],
    },
  },
  xFrameOptions: { action: 'deny' },
  // Helmet's no-referrer would make a browser send `Origin: null` with a form.
  referrerPolicy: { policy: 'same-origin' },
  // These only hold over TLS, which is a proxy's job.
  strictTransportSecurity: false,
  crossOriginOpenerPolicy: false,
  originAgentCluster: false,
});
