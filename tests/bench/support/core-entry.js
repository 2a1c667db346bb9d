// What the rows without a window use of the product.
export { compile } from '../../../main/language/compile';
export { sourceFile } from '../../../main/language/source';
export { Panel } from '../../../main/runtime/panel';
export { RealTime } from '../../../main/station/timeline';
export { VirtualLinks } from '../../../main/tools/replay/virtual-links';
export { Keeper } from '../../../main/records/history/keeper';
export { answer } from '../../../main/records/history/stored-history';
export { openStation } from '../../../main/station/station';
export { RetainedFile } from '../../../main/records/retained/retained-file';
export { Driver } from '../../../main/station/driver';
export { connect } from '../../../main/station/links/connection';
export { loadProgram } from '../../../main/project/files/programs';
export { readSettings } from '../../../main/project/settings';
export { DirectHistory } from '../../../main/records/history/direct-history';
export { openReplay } from '../../../main/tools/replay/files';
export { parseSteps } from '../../../main/tools/replay/steps';
