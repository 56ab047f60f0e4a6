batch-help =
    Send a CSV or XLSX sheet: a row is a variant, a reducer or a drive. You get the same sheet back with the answers.

    Write headings as you usually do: “Torque, N·m”, “n1”, “Hours a day”. Other columns are kept.
    Add a “Designation” column of students’ answers, and I will grade them. With K1…K8, “Service factor” or “Design torque” columns I also find the first wrong figure.

    Up to 5 MB and 10,000 rows. In a group, caption the file with /batch.
batch-progress = Solved { $done } of { $total }…
batch-summary = Rows: { $total }. Solved: { $solved }. With an error or no answer: { $failed }.
batch-unknown = These columns were not used, and are kept as they are: { $list }.
batch-skipped = These sheets have no variants: { $list }.
batch-shares = Column “{ $column }” holds shares: 0.6 is read as 60 %.
batch-kilo-length = Column “{ $column }” has no unit and small figures: they are read as metres.
batch-kilo-torque = Column “{ $column }” has no unit and small figures: they are read as kN·m.
batch-kilo-force = Column “{ $column }” has no unit and small figures: they are read as kN.
batch-key-file = answers
batch-template-file = Template
batch-sheet = Variants
batch-drives = Drives

## Why a file is refused

sheet-too-big = The file is over { $limit } MB. Split it.
sheet-unpacks-too-big = Unpacked, the file is over { $limit } MB. Copy the table into a new workbook.
sheet-too-many-rows = The file has over { $limit } rows. Split it.
sheet-too-wide = The file has over { $limit } columns. Keep only those needed.
sheet-old-xls = This is the old .xls format, or it has a password. Save it as .xlsx without one.
sheet-unreadable = The file is damaged, or is not a sheet. A CSV or XLSX is needed.
sheet-open-quote = A quote is not closed on line { $line }.
sheet-no-header = I found no row of headings. At least two columns such as “Torque, N·m” and “n1” are needed.
sheet-no-rows = There are no variants under the headings.
sheet-ambiguous = Column “{ $column }” could be: { $options }. Make its heading exact.
sheet-doubled = Columns “{ $column }” and “{ $other }” give the same input. Keep one.

## A row's own errors

notice-cell-unread = Column “{ $column }”: “{ $text }” is not understood.
notice-cell-ambiguous = Column “{ $column }”: “{ $text }” can be read more than one way. Write one number, with no thousands mark.
notice-cell-date = Column “{ $column }”: Excel turned the number into a date. Enter it again as a number.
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
