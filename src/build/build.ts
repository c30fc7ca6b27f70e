import './steps/catalogue.js';
import './steps/deps.js';
import { bundle } from './bundle.js';

await bundle();
