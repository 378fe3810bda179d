module.exports = Object.entries(require('formtrip/package.json').exports)
  .filter(([, target]) => typeof target === 'object')
  .map(([path]) => `formtrip${path.slice(1).replace('*', 'de')}`);
