module.exports = require("./lib/run-action.js");
