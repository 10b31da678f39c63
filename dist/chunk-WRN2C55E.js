import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var RULE_NAMES=["field-as-method","stored-function","private-field-call","associated-function","trait-not-in-scope","wrapped-receiver","unknown-method","unknown-associated-item","ambiguous-method","pr\
ivate-method","method-as-field","private-field","unknown-field"];export{RULE_NAMES};
