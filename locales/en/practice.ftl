## Predict the step.

answer_yes = Yes
answer_no = No
predict_splittable = Is { $triple } splittable?
predict_take = The next triple of T is { $triple }. Will P{ $row } take it?
predict_where = Where does { $destination } go?
predict_into = Into P{ $row }
predict_into_new = Into a new pseudochain
predict_refuses = P{ $row } refuses it.
predict_too_far = It does not get that far: an earlier pseudochain has a chain that takes it.
