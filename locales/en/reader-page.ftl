## The train's field, and the grid that shows how a list was read.

file_not_opened = { $name } was not opened: { $cause }.
