// Every migration. The database remembers each by its name here, so do not rename one that has run.
export {};
