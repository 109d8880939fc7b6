module.exports = (container) => container.addInstance('once', 21);
