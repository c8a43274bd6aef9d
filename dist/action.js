module.exports = require("./lib/action.js");
