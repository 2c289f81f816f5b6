import { appConfig } from '../all-apps/vite-config.js';

// StrictMode does nothing in a production build, so the tests also need one with React's checks.
const withChecks = appConfig('react-dev', { define: { 'process.env.NODE_ENV': '"development"' } });

export default (build) => (build.mode === 'development' ? withChecks : appConfig('react'))(build);
