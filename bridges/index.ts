export { previewBridges, previewPage } from './preview.ts';
export { BRIDGE_NAMES, type Bridge, type BridgeName, loadBridge } from './registry.ts';
