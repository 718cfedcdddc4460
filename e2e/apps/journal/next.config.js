/** @type {import('next').NextConfig} */
module.exports = { cacheComponents: true };
