export const metadata = { description: 'From another file' };
export const fetchCache = 'force-cache';
