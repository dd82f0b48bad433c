# A variable or field with no value may be copied, stored, printed and returned.
a=nothing;v=[nothing];r={f:nothing};b=r.other;c=nothing[0].deep;print(nothing);return nothing;
