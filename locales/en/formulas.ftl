## An error in a formula. The cause follows a colon, and the page marks its place in the text.

formula_error = character { $character }: { $cause }
formula_empty = the formula is empty
formula_too_long = a formula may have at most { $limit } characters
formula_too_deep = brackets, functions and signs may be nested at most { $limit } levels deep
formula_unknown_symbol = “{ $symbol }” has no meaning in a formula. The signs are + - * / ( ) < <= = != >= and >
formula_write_word = instead of “{ $symbol }”, write “{ $word }”
formula_bad_number = “{ $text }” is not a number
formula_unknown_name = “{ $text }” is not known here. The nearest name is “{ $nearest }”
formula_unknown_function = “{ $text }” is not a function. The nearest one is “{ $nearest }”
formula_arguments =
    { $takes_one ->
        [yes] { $function } takes one value in brackets, as in { $function }(a - b)
       *[no] { $function } takes two or more values in brackets, as in { $function }(a, b)
    }
formula_ends_early = the formula ends too early. A number or a name must follow
formula_value_missing = a number or a name is missing before “{ $text }”
formula_sign_missing = a sign such as * is missing before “{ $text }”
formula_never_closed = this bracket is never closed
formula_never_opened = this bracket was never opened
formula_stray_comma = a comma belongs only inside min or max. Write a decimal number with a point, as in 0.5
formula_chained_comparison = comparisons cannot be chained. Instead of a < b < c, write a < b and b < c

## The meanings of the names in a rule. Each stands beside its name, which is never translated, and must be short.

name_walk = cars passed until it has all its cars
name_need = its shortest walk from any start
name_waste = walk − need
name_lead = other cars passed before its next car
name_size = the number of its cars
name_first = the number of its first car
name_last = the number of its last car
name_splits = 1 if it would be split, or else 0
name_here = the car at which the walk goes on
name_waiting = destinations that are still waiting
name_cars = cars in the train
name_destinations = destinations in the train

## The meanings of the further names in a condition.

name_omega = ω, the most intervals over one car
name_triples = triples in GREEDY-PC’s list T
name_colouring = tracks by colouring
name_greedy_pc = tracks by GREEDY-PC
name_least_waste = tracks by least waste
name_optimum = the fewest tracks, if proven
name_rule = tracks by your rule
formula_limits = At most { $length } characters, nested { $depth } deep.
