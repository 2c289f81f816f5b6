// One piece, as most of what each of these needs is the expression language.
import '../elements/form-section.js';
import '../elements/output.js';
