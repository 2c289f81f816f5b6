// These imports only set the order in the built file. Side by side, the styles compress better than among the code.
import '../../theme/tokens.js';
import '../../theme/control-styles.js';
import '../../controls/button/button.styles.js';
import '../../controls/base/text/text-box.styles.js';
import '../../form/field/form-field.styles.js';
import '../../form/feedback/message-region.styles.js';
import '../../form/feedback/form-summary.styles.js';
import '../../form/form.styles.js';
