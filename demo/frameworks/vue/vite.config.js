import vue from '@vitejs/plugin-vue';
import { appConfig } from '../all-apps/vite-config.js';

export default appConfig('vue', {
  plugins: [vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('lumeo-') } } })],
  define: { __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: true },
});
