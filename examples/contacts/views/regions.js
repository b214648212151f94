/** The ids of the elements that change with the list. */
export const LIST_REGIONS = 'tools groups contacts notices';

/** Links and the editor's form may also open or close the editor. */
export const ALL_REGIONS = `${LIST_REGIONS} editor`;
