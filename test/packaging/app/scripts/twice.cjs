module.exports = (container) => container.getComponent('once') * 2;
