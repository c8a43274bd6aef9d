"use strict";
var l=Object.defineProperty;var g=Object.getOwnPropertyDescriptor;var f=Object.getOwnPropertyNames;var m=Object.prototype.hasOwnProperty;var w=(e,t)=>{for(var a in t)l(e,a,{get:t[a],enumerable:!0})},h=(e,t,a,p)=>{if(t&&typeof t=="object"||typeof t=="function")for(let r of f(t))!m.call(e,r)&&r!==a&&l(e,r,{get:()=>t[r],enumerable:!(p=g(t,r))||p.enumerable});return e};var b=e=>h(l({},"__esModule",{value:!0}),e);var d={};w(d,{a:()=>i,b:()=>s,c:()=>c,d:()=>u,e:()=>$});module.exports=b(d);var o=require("./shared-glue.js");function i(e){return e.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu," ").replace(/[&<>]/g,t=>n[t]??t).replace(/[\\`*_[\]|~$#]/g,"\\$&").replace(/[@#](?=\w)|:(?=\/\/|[a-z][\w+-]*:)|\bwww(?=\.)/gi,"$&&#8288;")}function s(e,t=""){let a=2;for(let[r]of e.matchAll(/`+/g))a=Math.max(a,r.length);let p="`".repeat(a+1);return`${p}${t}
${e}${e===""||e.endsWith(`
`)?"":`
`}${p}`}function c(e){return`| ${e.join(" | ")} |
`}function u(e){return c(e)+c(e.map(()=>"---"))}var n,$=(0,o.b)(()=>{"use strict";n={"&":"&amp;","<":"&lt;",">":"&gt;"}});
