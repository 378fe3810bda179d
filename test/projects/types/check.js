// One process, so that each compiler is loaded, and each library file parsed, only once.
import './samples.js';
import './declarations.js';
import './editor.js';
import './cost.js';
