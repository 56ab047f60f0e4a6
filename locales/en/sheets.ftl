batch-help =
    Send a table of variants as a file (XLSX, CSV, ODS, DOCX), or paste it into a message. Variants may be rows or columns, and common conditions may stand in the title. You get the same sheet back with the answers.

    Write headings as you usually do: “Torque, N·m”, “n1”, “Hours a day”. Other columns are kept.
    Add a “Designation” column of students’ answers, and I will grade them. With K1…K8, “Service factor” or “Design torque” columns I also find the first wrong figure; for a drive, the efficiency, motor, ratios and shafts too.

    Up to 5 MB and 10,000 rows. In a group, send the file and reply to it with /batch@{ $bot }.
batch-progress = Solved { $done } of { $total }…
batch-done = Done.
batch-summary = Rows: { $total }. Solved: { $solved }. With an error or no answer: { $failed }.
batch-unknown = These columns were not used, and are kept as they are: { $list }.
batch-skipped = These sheets have no variants: { $list }. Their text was not used: put common conditions over the table.
batch-defaults = The sheet { $list } lists the defaults, which I used. Write any other conditions above the table.
batch-shares = Column “{ $column }” holds shares: 0.6 is read as 60 %.
batch-kilo-length = Column “{ $column }” has no unit and small figures: they are read as metres.
batch-kilo-torque = Column “{ $column }” has no unit and small figures: they are read as kN·m.
batch-kilo-force = Column “{ $column }” has no unit and small figures: they are read as kN.
batch-table = Table: { $what }.
batch-named-table = Table “{ $name }”: { $what }.
batch-layout =
    { $count } { $count ->
        [one] variant
       *[other] variants
    } { $direction ->
        [across] in columns
        [code] by the digits of a code
       *[down] in rows
    }, { $kind ->
        [drive] a drive to design
       *[select] a reducer to select
    }
batch-columns = Read: { $list }.
batch-answers = Columns of students’ answers: { $list }.
batch-owner =
    { $owner ->
        [student] I took the column “{ $column }” for students’ answers. If it is a condition, add “(given)” to its heading.
       *[other]
            I took the column “{ $column }” for a condition: { $owner ->
                [twice] the answer has another column
                [amid] it stands among the inputs
                [alone] the table has no other answers
               *[filled] it is filled even where there are no answers
            }. If it holds students’ answers, add “(answer)” to its heading.
    }
batch-conditions = For every variant, from the text by the table: { $list }.
batch-scoped = Only “{ $scope }”: { $list }.
batch-scope-unclear = I could not tell which variants this is for, and applied it to none: { $list }. Write it as “For variants 1, 3–5 the load is reversing”.
batch-unmarked = Nothing bears the mark of the footnote “{ $text }”, so I applied it to every variant.
batch-title-unread = Not used from the text by the table: { $list }.
batch-title-unread-one = Not applied from the text by the table: “{ $text }”.
batch-unit = The unit of column “{ $column }” is taken from the text by the table: { $unit }.
batch-unit-overridden = The text by the table says “{ $text }”, but the heading “{ $column }” has another unit. I went by the heading.
batch-unit-elsewhere = I applied “{ $text }” only to the table that it stands by. In another, column “{ $column }” has no unit: add it to the heading.
batch-not-carried = I did not carry these conditions of the table before over to “{ $name }”: { $list }. If they hold for both, repeat them.
batch-overridden = The text by the table says “{ $list }”, but I took the figures in its columns.
batch-heading-says = The heading “{ $column }” states a condition, which I did not use. Write it above the table.
batch-heading-figure = I did not use the figure in the heading “{ $column }”. If it is a factor, write it as “F·10², N”.
batch-idle = These columns bore on no variant: { $list }.
batch-title-error = In the text by the table: { $error }
batch-more-tables = More tables: { $count }.
batch-no-scheme = The drive has no scheme. Write it over the table, such as “coupling, worm reducer, chain”.
element-input = { $field ->
        [ratio] Ratio
        [efficiency] Efficiency
        [kind] Kind
       *[other] Setting
    } (element { $number } of the scheme)
batch-joined = I joined the tables that give different data of the same variants, by the variant’s number.
batch-by-code = I put together the data for each digit of the code. A variant’s number in the key is the code’s last digits.
batch-whole-rows = Two digits of a code are named here, but I took each variant whole. If another digit picks some of the data, give them a table of their own, headed “Second last digit of the code”.
batch-no-heading = no heading
batch-first-only = Filled in for the first variant only: { $list }. If the value is for all, repeat it or write “ditto”.
batch-numbering = The row that numbers the columns is skipped.
batch-numbers = Column “{ $column }” counts 1, 2, 3…, so I took it for the variants’ numbers. If it is data, add a unit to its heading.
batch-strays = These rows belong to no table, and were not read: { $list }.
batch-on-sheet = Sheet “{ $name }”. { $line }
batch-asides = I did not read pop-up comments or page footnotes. If they state conditions, write them above the table.
batch-hidden = What is hidden was read too: { $list }.
batch-hidden-sheet = the whole sheet
batch-hidden-rows = rows { $list }
batch-hidden-columns = columns { $list }
batch-vague = The heading “{ $column }” is ambiguous: a number under it may be hours, shifts or a duty class. Make it exact, such as “Hours a day”.
batch-limit = Column “{ $column }” gives a limit. It cannot be set as one, so the figure itself is used.
batch-greatest = Of the columns “{ $column }” and “{ $other }”, the greater value is used.
batch-title-limit = In the text by the table, “{ $text }” is a limit. The figure itself is used.
batch-multiplied = The figures of “{ $column }” are multiplied by { $factor }.
batch-divided = The figures of “{ $column }” are divided by { $factor }.
batch-years = Column “{ $column }” has no unit: its figures are read as years.
batch-hours = Column “{ $column }” has no unit: its figures are read as hours.
batch-per-second-turns = In column “{ $column }”, s⁻¹ is revolutions a second: 1 s⁻¹ = 60 rpm. For radians, write “ω, rad/s”.
batch-per-second-radians = In column “{ $column }”, s⁻¹ is radians a second: 1 s⁻¹ = 9.55 rpm. For revolutions, write “n, rps”.
batch-pull-difference = The pull is the tight side’s tension less the slack side’s.
batch-maybe-kilo-length = Column “{ $column }” has no unit: its figures are read as mm, but may be in metres. Add the unit to the heading.
batch-maybe-kilo-torque = Column “{ $column }” has no unit: its figures are read as N·m, but may be in kN·m. Add the unit to the heading.
batch-maybe-kilo-force = Column “{ $column }” has no unit: its figures are read as N, but may be in kN. Add the unit to the heading.
heading-years = service life
heading-dayUse = share of the day at work
heading-yearUse = share of the year at work
heading-yearDays = working days
heading-yearHours = hours a year
heading-shifts = shifts
heading-shiftHours = length of a shift
heading-runTime = running time of a cycle
heading-restTime = pause
heading-period = cycle time
heading-dailyStarts = starts a day
heading-shiftStarts = starts a shift
heading-poles = poles
heading-overload = overload factor
heading-tightPull = tight-side tension
heading-slackPull = slack-side tension
batch-key-file = answers
batch-template-file = Template
batch-sheet = Variants
batch-drives = Drives

## Why a file is refused

sheet-too-big = The file is over { $limit } MB. Split it.
sheet-unpacks-too-big = Unpacked, the file is over { $limit } MB. Copy the table into a new workbook.
sheet-too-many-rows = The file has over { $limit } rows. Split it.
sheet-too-wide = The file has data beyond column { $limit }. Delete what is not needed, and put the variants in rows.
sheet-too-much = The file has too many cells or too much text. Copy the table into a new file, or split it.
sheet-too-many-tables = The file has over { $limit } tables. Split it.
sheet-too-wordy = The file has too much text that I cannot read as headings or data. Keep only the tables of variants.
sheet-old-xls = This is the old .xls or .doc format, or it has a password. Save it as .xlsx or .docx without one.
sheet-unreadable = The file is damaged or cut short. Save it again and resend it.
sheet-pdf = I do not read PDF. Copy the table from it and paste it into a message.
sheet-picture = I do not read pictures. Send the table as text, or as an XLSX, CSV, ODS or DOCX file.
sheet-other-format = I do not read this format. Save the table as XLSX, CSV, ODS or DOCX.
sheet-uneven-spaces = Line { $line } has another number of values than the rest, so I cannot tell which is which. Put a dash for an empty value, or part the values with “;”.
sheet-uneven-signs = Line { $line } has more values than there are variants. A decimal comma may have split a number.
sheet-open-quote = A quote is not closed on line { $line }.
sheet-no-header = I found no table of variants. At least two headings such as “Torque, N·m” and “n1” are needed, over the columns or at the start of the rows.
sheet-no-rows = There are no variants under the headings.
sheet-ambiguous = Column “{ $column }” could be: { $options }. Make its heading exact.
sheet-paired-unit = The unit in the heading “{ $column }” does not fit “{ $text }”, and I will not guess one. Give each quantity its own column and unit.
sheet-paired = The heading “{ $column }” names several quantities, and I cannot tell which the cell “{ $text }” gives. Give each its own column.
sheet-doubled = Columns “{ $column }” and “{ $other }” give the same input. Keep one.
sheet-unit-unclear = I cannot tell which figures “{ $text }” is about, and will not guess a unit. Remove these words, and put the unit in the column's heading or after the figure in its cell.
sheet-scaled = By “{ $text }” the table's figures must be converted, which I do not do. Remove these words and enter the final figures.
sheet-other-shaft = By “{ $text }” the figures are of the input shaft, but column “{ $column }” is of the output. Convert them to the output shaft and remove these words. A power or a speed may be given at the input: “P1, kW”, “n1, rpm”.
sheet-by-digits =
    The data are picked by the digits of a code, but I could not put the variants together. { $why ->
        [place] It is unclear which digit each table is for. Head them “Last digit of the code” and “Second last digit of the code”.
        [notes] It is unclear which digit a condition for some variants goes by. Move it into its table.
       *[digits] In each table the digits 0 to 9 may stand only once, each with one value for a heading.
    }

## A row's own errors

notice-cell-unread = Column “{ $column }”: “{ $text }” is not understood.
notice-cell-letter = Column “{ $column }”: “{ $text }” has the letter “{ $letter }” in place of a digit. Type the number again.
notice-row-split = The condition “{ $text }” holds for only some of this row’s variants. Give them separate rows.
notice-cell-ambiguous = Column “{ $column }”: “{ $text }” can be read more than one way. Write one number, with no thousands mark.
notice-cell-range = Column “{ $column }”: “{ $text }” is a range, and the calculation needs one figure.
notice-cell-range-top = Column “{ $column }”: the top of the range “{ $text }” is used.
notice-title-load = “{ $text }” does not say how hard the shocks are. They are taken as moderate; if they are not, say so.
notice-cell-load = Column “{ $column }”: “{ $text }” does not say how hard the shocks are. They are taken as { $cause ->
        [heavy] heavy
       *[other] moderate
    }; if they are not, say so.
notice-cell-graph = The load graph does not add up: each step needs a share of the torque and of the time, and the times must make 1.
notice-cell-overload = Column “{ $column }”: “{ $text }” is less than the load itself. Give the whole peak: 150 % or 1.5.
notice-cell-date = Column “{ $column }”: Excel turned the number into a date. Enter it again as a number.
notice-cell-ditto = Column “{ $column }”: I cannot tell what “{ $text }” keeps from the previous variant. Write the value in full.
notice-cell-formula = Column “{ $column }”: the formula “{ $text }” has no saved value. Open the file in Excel or LibreOffice and save it again.
notice-cell-vague = Column “{ $column }”: “{ $text }” may be hours, shifts or a duty class. Make the heading exact, or add the unit.
notice-cell-unused = Column “{ $column }” had no bearing on this variant.
notice-cell-no-stage = Column “{ $column }” was not used: this variant’s scheme has no such stage.
notice-extra-cells = The row has more cells than there are headings. A decimal comma may have split a number.

## The answer key

column-variant = Variant
column-designation = Reducer (key)
column-factor = Service factor K
column-torque = Design torque, N·m
column-motor = Motor
column-checks = Checks
column-remarks = Errors and remarks
column-assumed = Assumed
