"use strict";
var m=Object.defineProperty;var v=Object.getOwnPropertyDescriptor;var b=Object.getOwnPropertyNames;var x=Object.prototype.hasOwnProperty;var g=(e,t)=>{for(var a in t)m(e,a,{get:t[a],enumerable:!0})},j=(e,t,a,n)=>{if(t&&typeof t=="object"||typeof t=="function")for(let s of b(t))!x.call(e,s)&&s!==a&&m(e,s,{get:()=>t[s],enumerable:!(n=v(t,s))||n.enumerable});return e};var $=e=>j(m({},"__esModule",{value:!0}),e);var I={};g(I,{a:()=>d,b:()=>c,c:()=>p});module.exports=$(I);var i=require("./shared-report-markdown.js"),o=require("./shared-messages-report.js"),r=require("./shared-messages-message.js"),u=require("./shared-glue.js");function y({level:e,vendor:t,code:a,fixable:n}){return[o.e.level({level:e}),...t?[a===void 0?o.e.vendor():o.e.vendorCode({code:a})]:[],...n?[o.e.fixable()]:[]]}function C({examples:e,subject:t},a){if(e===void 0)return[];let{bad:n,good:s,settings:f}=e,l=t===void 0?"ait":"text";return[`## ${(0,r.c)(o.e.example(),a)}`,...f?[(0,r.c)(o.e.settings(),a),(0,i.b)(JSON.stringify(f),"json")]:[],(0,r.c)(o.e.bad(),a),(0,i.b)(n,l),(0,r.c)(o.e.good(),a),(0,i.b)(s,l)]}function d(e,t){return[`# ${e.name}`,(0,i.a)(e.summary[t]),y(e).map(a=>`- ${(0,r.c)(a,t)}`).join(`
`),e.explanation[t]].join(`

`)}function c(e,t){return`${[d(e,t),...C(e,t)].join(`

`)}
`}var p=(0,u.b)(()=>{"use strict";(0,r.e)(),(0,o.f)(),(0,i.e)()});
