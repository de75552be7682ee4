## Adding a slide.

nav_slides = Slides
slides_add = Add to my slides
slides_add_plots = Add these plots to my slides
slides_added = Added as slide { $number }.
slides_open = My slides
slides_not_stored = This browser does not keep your slides. Save them as a file before you close the page.
range_pass = The whole pass
range_section = All of “{ $section }”
range_sort = The whole sort
range_all = All steps

## The lectures.

lecture_mine = My lectures
lecture_choose = Choose one
lecture_untitled = Lecture { $number }
lecture_unreadable = Lecture { $number } (cannot be opened)
lecture_new = New lecture
lecture_open_file = Open a lecture’s file
lecture_delete = Delete this lecture
lecture_title = Lecture’s title
lecture_from_link = This lecture came in a link. Your own are unchanged.
lecture_keep_copy = Keep a copy to edit
lecture_link = Get its link
lecture_save = Save as a file
slides_link_advice =
    This link holds the whole lecture as it is now, with the full text of each train. Later changes need a new link.
slides_add_text = Add a text slide
slides_redo = Redo
slides_print = Print or PDF
slides_none = This lecture has no slides yet
slides_how = Go to any step, question or plot, and press “Add to my slides” there.
slides_from_plan = Or start from one of our classes of 45 minutes, and change it as you like.
class_first = Sorting a train on the fewest tracks
class_second = Sorting in a real yard
class_third = How hard is it to sort a train?
class_section = { $chapter }: { $section }
class_save_a_track = Your turn: who can save a track?
class_run_greedy = Your turn: run GREEDY-PC
class_too_few_tracks = Your turn: sort with too few tracks
class_plan_routes = Your turn: plan the routes, then play
class_how_far = How far is GREEDY-PC from the optimum?

## One slide.

slide_name = Slide { $number }
slide_kind_text = text
slide_kind_range =
    { $plays ->
        [yes] ▶ { $count } steps
       *[no] { $count } steps
    }
slide_title = Title
slide_remark = Remark
slide_remark_hint = The audience sees this under the pictures.
slide_crowded = This much text leaves little room on the slide. Consider a second slide.
slide_text = Text
slide_shows = Show
slide_automatic = Automatic
slide_caption = Caption
slide_from = From step
slide_to = to
slide_plays = Plays by itself
slide_waits = One step for each press
slide_earlier = Move earlier
slide_later = Move later
slide_duplicate = Duplicate
slide_delete = Delete
slide_present = Present from here
slide_origin = Open where it came from

## Presenting.

slides_place = Slide { $number } of { $count }
slides_step = step { $number } of { $count }
slides_back = Back in the lecture
slides_forward = On in the lecture
slides_return = Return to the slide

## Why a lecture or a change is refused. Each cause follows a colon.

lecture_refused = This lecture cannot be opened: { $cause }. Your other lectures are unchanged.
lecture_change_refused = Your lecture was not changed: { $cause }.
lecture_not_kept =
    this address names a lecture that another browser keeps, or that was deleted. Its author can send it with “Get its link”
lecture_other_file = it is not a lecture of humpyard
lecture_newer = it was made with a newer version of humpyard
lecture_damaged =
    { $is_cut_off ->
        [yes] it is cut off at line { $line }, character { $character }
       *[no] it is damaged at line { $line }, character { $character }
    }
lecture_link_cut_off = its link is cut off, damaged or too large
lecture_too_large = a lecture may take at most { $kilobytes } KB
lecture_too_many_slides = a lecture may have at most { $limit } slides
lecture_bad_slide = slide { $number }: { $cause }
slide_repeated_id = it has the same id as an earlier one
slide_link_damaged = its link is damaged, or was made with a newer version of humpyard
slide_unsuitable = it holds nothing that a slide can show
slide_train_too_long = the text of a slide’s train may take at most { $kilobytes } KB

## Print and export.

print_slides = One slide on each page
print_handout = Handout
print_answers = With the answers
print_back = Back to the slides
print_too_long = Slide { $number } has more than { $limit } steps, so only its last is printed.
export_every_step = Every step of a range
export_width = Width in pixels
export_height = Height
export_cancel = Cancel
export_progress = Progress of the export
export_cancelled = Cancelled. Nothing was saved.
export_saved = Saved, with { $kilobytes } KB.
export_failed = This cannot be saved: { $cause }.
export_no_pixels = the browser could not turn a picture into pixels. A smaller size may work
figure_bad_size = the width and the height must each be from { $least } to { $most } pixels
figures_title = Save the figures
figures_lead =
    Each picture of each slide becomes an SVG and a PNG of this size, numbered in order. A range gives its last step.
figures_background = Background
figures_light = Light
figures_transparent = Transparent
figures_save = Save as a zip
figures_none = no slide has a picture
gif_title = Save as a GIF
gif_lead = The GIF plays this slide’s steps in a loop, with its title, its pictures and its caption.
gif_save = Make the GIF
gif_bad_width = the width must be from { $least } to { $most } pixels
