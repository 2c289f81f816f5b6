import { installQuery } from '../../features/query/install.js';

installQuery();
