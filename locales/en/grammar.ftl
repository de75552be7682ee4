## How numbers and lists are written.

thousands_separator = ,
list_separator = {", "}
list_last_separator = {" and "}
# The last item of a list that is cut short: "1, 2, 3 and 12 more".
list_more = { $count } more
two_sentences = { $first } { $second }
# A cause that stands alone. Its first letter is made a capital.
cause_as_sentence = { $cause }.
