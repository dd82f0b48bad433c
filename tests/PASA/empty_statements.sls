# A body that is only `;` stays on the line of its header.
;;if(false);else;while(false);do;while(false);for(;false;);{;}
