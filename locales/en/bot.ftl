## The command menu

command-select = Select a reducer
command-drive = Calculate a whole drive
command-check = Check a reducer
command-decode = Explain a designation
command-batch = Solve a sheet of variants
command-variants = Make a class’s assignments
command-example = Worked examples
command-history = My calculations
command-settings = Language, method and the note’s binding
command-help = How to use
command-cancel = Stop the questions
command-forget = Erase my data
command-start = Start
profile =
    I select standard gear reducers and size the whole drive: motor, belt, chain and couplings. I show the checks, write the note in Word, and solve and grade tables of variants.

    Type a duty in one line, such as: { $sample }
profile-short = Selects standard gear reducers and sizes drives, with the checks and a note in Word.

## Greetings

start =
    I select standard gear reducers by the GSTU guides and the NTC Reduktor catalogue, and show the whole calculation.

    Answer a few questions, or type the duty in one line:
sample-request = worm 400 Nm 1500/47 rpm 14 h/day
help =
    Type the duty in one line, or paste the whole assignment. I will ask for what is missing.

    /select — select a reducer, question by question
    /drive — a whole drive: motor, ratios, shafts
    /check — check a reducer; after “my work:”, your own figures too
    /decode — explain a designation
    /batch — solve or grade a sheet of variants
    /variants — make a class’s assignments, with a key
    /example — the books’ worked examples
    /history — my calculations
    /settings — language, method, the note’s binding
    /back, /cancel — one step back, stop the questions
    /forget — erase my data

    Ask about what is installed: “replace my R67”, “how much torque can Ч-160-40 take”.
    One part can be sized alone: “roller chain 3 kW 120 rpm u=3”.

    After a card, write “16 h”, “will Ч-100 do?” or “which oil?”. “Report” sends a Word note.
    In a group, put the duty after a command, and answer questions with Reply.
examples = The books’ examples. I solve them by the tables, and say why a book’s figures differ.

## Buttons

button-select = Select a reducer
button-drive = Whole drive
button-example = Show an example
button-derivation = Calculation
button-change = Change
button-candidates = Candidates
button-dimensions = Dimensions
button-report = Report
button-share = Share
button-methods = Compare methods
button-pictures = Pictures
button-parts = Belts, chains, couplings and keys
button-copy = Copy the designation
button-nmrv = The same with { $size }
button-back = ‹ Back
button-cancel = Cancel
button-clear = Reset
button-open = Open the calculation
button-in-private = Open the private chat
button-send = Send to a chat
button-forget = Yes, erase
option-any-type = Not sure: compare all
option-auto = Choose for me
option-unknown = Not known
option-ignore = Leave it out
option-machines = List of machines
option-inputPower = Give the input power
option-outputPower = Give the output power
option-torque = Give the torque
option-ratio = Give the ratio
option-outputSpeed = Give the output speed
option-force = Give the pull
option-power = Give the power
option-velocity = Give the belt or chain velocity
option-speed = Give the shaft speed
option-teeth = It is a sprocket
option-drumDiameter = It is a drum
option-build = Build another
option-nothing = Nothing
option-couplings = { $shafts ->
        [both] Elastic on both shafts
        [input] Elastic on the input only
        [output] Elastic on the output only
       *[none] Both rigid
    }

## The dialogue

ask-place = { $index } of { $count }
ask-generic = { $name }?
ask-couplings = What connects the reducer’s shafts?
ask-before = What is between the motor and the reducer?
ask-after = What comes after the reducer?
ask-doubt = What does “{ $text }” mean?
ask-keep = Which should I keep?
ask-now = Now: { $value }
ask-understood = So far: { $list }
ask-reply = To type an answer, use Reply.
ask-commands = Back: /back. Cancel: /cancel
ask-assemblies = The last digit: 1 and 2, one output end; 3, two; 6 to 8, a hollow shaft.
answer-unclear = I did not understand “{ $text }”.
answer-needed = I cannot go on without this. A rough value will do, and can be changed later.
ask-lift = How fast is the load lifted, m/s?
answer-example = For example, type: { $example }
answer-choose = Choose with a button.
machines =
    Uniform: an evenly loaded conveyor, elevator, pump, fan, generator, liquid mixer.
    Light shocks: an unevenly loaded conveyor, winch, crane mechanisms, concrete mixer, crusher, mill, kiln.
    Moderate: a press, screen, vibrating machine, sawmill, single-cylinder compressor.
    Heavy: rubber and plastics machines, mixing machines, section rolling.
    (GSTU 2009, table 5)
cancelled = Cancelled. To start again: /select
nothing-to-cancel = I am not asking anything now. To start: /select
changed = Changed: { $list }
no-larger = { $size } is the largest of its series with this ratio.
no-smaller = { $size } is the smallest of its series with this ratio.
no-oil = The catalogue names oils only for worm units. For { $size }, take the grade and the volume from its own manual.
no-oil-market = This series' table has no data on oil. Take the grade and volume for { $size } from its manual.
no-unit-yet = There is no unit yet: the last calculation found none. Change a condition, or tap an arrow button under it.
nothing-earlier = There is no earlier calculation.
welcome = You are welcome! Change a condition, or send a new task.
change-needs-unit = What is { $figure }? Add its unit, as in “{ $figure } Nm” or “output { $figure } rpm”.
change-unclear = I could not tell what to change: “{ $text }”. All that can be changed is under the Change button. For a new task: /select.
change-cleared = “{ $name }” removed
option-swap = Swap the two speeds
section-drive = Drive
section-duty = Load and speeds
section-regime = Duty
section-conditions = Conditions
section-demands = Requirements
section-unit = Type and method
section-design = Design options
section-factors = Factors
section-motor = Motor

## What cannot be used

no-request = I found no duty here. Press /select, or type for example:
not-text = I read only text, and XLSX, CSV, ODS or DOCX sheets. Type the duty, or press /select.
not-text-in-dialogue = I read only text. Answer the question in words or with a button.
unknown-command = There is no such command. See /help
stale-button = This button is out of date. Answer the latest question, or start again: /select
foreign-button = This question is someone else’s, or old. For your own: /select
gone = This calculation is gone: erased or expired. For a new one: /select
edit-ignored = I did not apply that edit. Send the new value with its unit, such as “16 h”.
apology = Sorry, something went wrong. Your answers are kept; please try again. Reference for the administrator: { $reference }
no-files = This group does not let me send such files. Tap the button, and I will send it in a private chat.
no-files-repeat = This group does not let me send files. Send me the same in a private chat, and you will get the file there.
no-download = I could not get the file from Telegram. Please send it again.
apology-set-aside = Sorry, I have failed on this message several times and am skipping it. Try other wording, or a smaller file. Reference: { $reference }
apology-too-heavy = Sorry, that took too much time or memory, and I stopped it. Split a table into parts; otherwise try again. Reference: { $reference }
flood = Too many messages at once. Wait { $seconds } seconds: until then I will not answer.
decode-usage = Put the designation after the command, for example:

## Sharing, history and settings

share = With this link anyone can open the calculation, and change their own copy:
history = Your recent calculations:
history-empty = No calculations yet. To start: /select
forget-confirm = Erase all your calculations, drafts, settings and title page names? Their buttons and links will stop working.
forget-done = Your data is erased.
settings = Settings
settings-group = Group settings
settings-language = Language: { $value }
settings-method = Default method: { $value }
settings-method-hint = It applies to the types of reducer that it covers.
settings-market = Search: { $value }
settings-market-hint = Market series, such as NMRV, are not in the course books, so a course project seldom needs them.
settings-market-false = books only
settings-market-true = market too
settings-auto-language = as in Telegram
settings-auto-method = by the reducer’s type
settings-admins = Only the group’s administrators can change its settings.
settings-no-rights = Admins change a group’s settings, and Telegram will not let me check your rights. Make me an admin, or open /settings in a private chat.
language-name = English
inline-hint = For example: 400 Nm 1500/47
picture-scheme = Kinematic scheme
picture-load = How loaded the chosen size and its neighbours are
report-caption = Calculation note: { $name }
report-file = Reducer calculation

## Remedies, as buttons

fix-drop = Drop: { $value }
fix-drop-ratio = Choose the ratio for me
fix-drop-openRatio = Choose the open stage’s ratio for me
fix-drop-open2Ratio = Choose the second stage’s ratio for me
fix-drop-motorSpeed = Choose the motor speed for me
fix-drop-motor-power = Choose the motor for me
fix-drop-type = Any type of reducer
fix-drop-series = Any series
fix-drop-design-assembly = The usual assembly
fix-inputSpeed = Input { $value } rpm: { $size }
fix-ratio = Take u = { $value }: { $size }
fix-nominalRatio = Take u = { $value }: { $size }
fix-motor-power = A { $value } kW motor and { $size }
fix-speedTolerance = Within { $value } %: { $size }
fix-type = Switch to { $value }: { $size }
fix-series = Take { $size }
fix-designation = Check { $size }
fix-minServiceFactor = With a margin: { $size }
fix-leastSize = Go larger: { $size }
fix-torque = Lower the torque to { $value } N·m
fix-design-climate = Climate { $value }
fix-chainLubrication = Run the chain in an oil bath
fix-ambient = Cool the air to { $value } °C
fix-peakTorque = Limit the peak to { $value } N·m
fix-life = Rate it for { $value } h
fix-radialInput = Lower the input pull to { $value } N
fix-radialOutput = Lower the output pull to { $value } N
fix-design-outputEnd = A hollow output shaft
