/**
 * What a site imports the package by, in every release. On npm this name is someone else's, so the
 * package is published under the `name` of our package.json, and a site installs that under this alias.
 */
export const PACKAGE_NAME = 'parlance';
