import { installAspNet } from '../integrations/aspnet/install.js';

installAspNet();
