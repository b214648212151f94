import type { LoadStatus } from '../lazy-children.ts';

/** What nodes of one `type` have in common. A node may have any of it for itself. */
export interface NodeType {
  /** The URL of an image to show instead of the folder or the leaf. */
  icon?: string;
  /** The same, for one state. */
  leafIcon?: string;
  openIcon?: string;
  closedIcon?: string;
  styleClass?: string;
  /** Lets it be dragged, as this type. */
  dragType?: string | false;
  /** The types that can be dropped on it, between spaces or commas. Empty takes all. */
  accept?: string | false;
}

export interface TreeNode extends NodeType {
  /** Unique in the tree. */
  id: string | number;
  label: string;
  /** Picks its entry of `nodeTypes`, and its template. */
  type?: string;
  children?: TreeNode[];
  /** The loader has its children. */
  lazy?: boolean;
  /** It can be reached and opened, but not selected. */
  disabled?: boolean;
  /** Your own. Its fields fill the holes of a template too. */
  data?: unknown;
}

/** A node as it is shown. */
export interface Item {
  id: string;
  node: TreeNode;
  parent: Item | undefined;
  /** Among all that show. */
  index: number;
  /** These two count from 1. */
  level: number;
  position: number;
  siblingCount: number;
  isBranch: boolean;
  isOpen: boolean;
  status: LoadStatus;
  /** Nothing while it is closed, so that a big tree costs only what is open. */
  children: Item[] | undefined;
}

/** The detail of `node-drop`. */
export interface NodeDrop {
  /** What it was dropped on. */
  node: TreeNode;
  /** What was dropped, if it is a node of this tree. */
  dragged: TreeNode | undefined;
  type: string;
  value: string;
  label: string;
  source: HTMLElement;
  params?: Record<string, unknown>;
}
