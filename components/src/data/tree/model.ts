export interface TreeNode {
  /** Unique in the tree. */
  id: string | number;
  label: string;
  children?: TreeNode[];
  /** The loader has its children. */
  lazy?: boolean;
  /** It can be reached and opened, but not selected. */
  disabled?: boolean;
  /** The URL of an image to show instead of the folder or the leaf. */
  icon?: string;
  styleClass?: string;
}

/** A node as it is shown. */
export interface Item {
  id: string;
  node: TreeNode;
  parent: Item | undefined;
  isBranch: boolean;
  isOpen: boolean;
  isSelected: boolean;
  status: 'loading' | 'failed' | undefined;
  /** None while it is closed, so that a big tree costs only what is open. */
  children: Item[];
}
