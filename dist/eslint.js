module.exports = require("./lib/eslint.js");
