import './steps/catalogue.js';
import './steps/deps.js';
import './steps/presets.js';
import { bundle } from './bundle.js';

await bundle();
