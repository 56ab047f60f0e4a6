// Stands in for node-fetch in the bundled executable.
module.exports = () => Promise.reject(new Error('Pass leanFetch to every grammY client'));
