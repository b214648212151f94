export const CI_SERVICES = ['github', 'gitlab', 'none'] as const;

/** Whose workflow a new project gets. */
export type CiService = (typeof CI_SERVICES)[number];
