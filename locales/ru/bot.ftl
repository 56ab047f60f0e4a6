## The command menu

command-select = Подобрать редуктор
command-drive = Рассчитать весь привод
command-check = Проверить редуктор
command-decode = Расшифровать обозначение
command-batch = Решить таблицу вариантов
command-variants = Составить варианты заданий
command-example = Примеры из книг
command-history = Мои расчёты
command-settings = Язык, методика и оформление записки
command-help = Как пользоваться
command-cancel = Прервать вопросы
command-forget = Удалить мои данные
command-start = Начало

## Greetings

start =
    Я подбираю стандартные редукторы по методичкам ГГТУ и каталогу НТЦ «Редуктор» и показываю весь расчёт.

    Ответьте на несколько вопросов или напишите задание одной строкой:
sample-request = червячный 400 Нм 1500/47 об/мин 14 ч
help =
    Напишите задание одной строкой или вставьте его целиком. Чего не хватит, я спрошу.

    /select — подобрать редуктор по вопросам
    /drive — весь привод: двигатель, передаточные числа, валы
    /check — проверить редуктор; после слов «мой расчёт:» — и ваши числа
    /decode — расшифровать обозначение
    /batch — решить или проверить таблицу вариантов
    /variants — составить варианты заданий с ответами
    /example — примеры из книг
    /history — мои расчёты
    /settings — язык, методика, оформление записки
    /back, /cancel — шаг назад, прервать вопросы
    /forget — удалить мои данные

    Можно рассчитать и одну деталь: «цепная передача 3 кВт 120 об/мин u=3».

    После карточки напишите «16 ч», «а Ч-100 пойдёт?» или «какое масло?». «Отчёт» присылает записку в Word.
    В группе пишите задание после команды, а на вопросы отвечайте через «Ответить».
examples = Примеры из книг. Я решаю их по таблицам и объясняю, почему в книге бывает иначе.

## Buttons

button-select = Подобрать редуктор
button-drive = Весь привод
button-example = Показать пример
button-derivation = Расчёт
button-change = Изменить
button-candidates = Варианты
button-dimensions = Размеры
button-report = Отчёт
button-share = Поделиться
button-methods = Сравнить методики
button-pictures = Рисунки
button-parts = Передачи, муфты и шпонки
button-copy = Скопировать обозначение
button-back = ‹ Назад
button-cancel = Отмена
button-clear = Сбросить
button-open = Открыть расчёт
button-send = Отправить в чат
button-forget = Да, удалить
option-any-type = Не знаю, сравнить все
option-auto = Подобрать
option-unknown = Не знаю
option-ignore = Не учитывать
option-machines = Список машин
option-inputPower = Задать мощность на входе
option-outputPower = Задать мощность на выходе
option-torque = Задать момент
option-ratio = Задать передаточное число
option-outputSpeed = Задать частоту на выходе
option-force = Задать тяговое усилие
option-power = Задать мощность
option-velocity = Задать скорость ленты или цепи
option-speed = Задать частоту вращения
option-teeth = У меня звёздочка
option-drumDiameter = У меня барабан
option-build = Собрать другую
option-nothing = Ничего
option-couplings = { $shafts ->
        [both] Упругие на обоих валах
        [input] Упругий только на входе
        [output] Упругий только на выходе
       *[none] Оба жёсткие
    }

## The dialogue

ask-place = { $index } из { $count }
ask-generic = { $name }?
ask-couplings = Чем соединены валы редуктора?
ask-before = Что стоит между двигателем и редуктором?
ask-after = Что стоит после редуктора?
ask-doubt = Что значит «{ $text }»?
ask-keep = Что оставить?
ask-now = Сейчас: { $value }
ask-understood = Есть: { $list }
ask-reply = Свой ответ пишите через «Ответить».
ask-commands = Назад — /back, отмена — /cancel
ask-assemblies = Последняя цифра: 1 и 2 — один выходной конец, 3 — два, 6–8 — полый вал.
answer-unclear = Не понял «{ $text }».
answer-example = Напишите, например: { $example }
answer-choose = Выберите ответ кнопкой.
machines =
    Равномерная: конвейер с ровной загрузкой, элеватор, насос, вентилятор, генератор, смеситель жидкостей.
    Слабые толчки: конвейер с неровной загрузкой, лебёдка, механизмы кранов, бетономешалка, дробилка, мельница, печь.
    Средние: пресс, грохот, вибромашина, пилорама, одноцилиндровый компрессор.
    Сильные: машины для резины и пластмасс, смесительные машины, фасонный прокат.
    (ГГТУ 2009, табл. 5)
cancelled = Отменено. Начать заново: /select
nothing-to-cancel = Сейчас я ничего не спрашиваю. Начать: /select
changed = Изменено: { $list }
no-larger = { $size } — самый большой в своей серии с этим передаточным числом.
no-smaller = { $size } — самый маленький в своей серии с этим передаточным числом.
no-oil = Масло в каталоге указано только для червячных редукторов. Для { $size } возьмите марку и объём из его паспорта.
no-unit-yet = Сначала нужен редуктор: в последнем расчёте он не нашёлся. Измените условие или нажмите кнопку со стрелкой под ним.
nothing-earlier = Более раннего расчёта нет.
welcome = Пожалуйста! Можно изменить условие или прислать новую задачу.
change-needs-unit = Что такое { $figure }? Напишите с единицей, например «{ $figure } Нм» или «выход { $figure } об/мин».
change-unclear = Не понял, что изменить: «{ $text }». Всё, что можно менять, есть под кнопкой «Изменить».
option-swap = Поменять частоты местами
section-drive = Привод
section-duty = Нагрузка и скорости
section-regime = Режим работы
section-conditions = Условия
section-demands = Требования
section-unit = Тип и методика
section-design = Исполнение
section-factors = Коэффициенты
section-motor = Двигатель

## What cannot be used

no-request = Не нашёл здесь задания. Нажмите /select или напишите, например:
not-text = Я читаю только текст и таблицы XLSX, CSV, ODS или DOCX. Перепишите задание текстом или нажмите /select.
not-text-in-dialogue = Я читаю только текст. Ответьте на вопрос словами или кнопкой.
unknown-command = Такой команды нет. Список команд: /help
stale-button = Эта кнопка устарела. Ответьте на последний вопрос или начните заново: /select
foreign-button = Это чужой или старый вопрос. Свой расчёт: /select
gone = Этого расчёта больше нет: он удалён или устарел. Новый: /select
edit-ignored = Правку этого сообщения я не учёл. Напишите новое значение с единицей, например «16 ч».
apology = Извините, у меня сбой. Ваши ответы сохранены, попробуйте ещё раз. Код для администратора: { $reference }
flood = Слишком много сообщений подряд. Подождите { $seconds } секунд: до тех пор я не отвечаю.
decode-usage = Напишите обозначение после команды, например:

## Sharing, history and settings

share = По этой ссылке любой откроет расчёт и сможет изменить свою копию:
history = Ваши последние расчёты:
history-empty = Расчётов пока нет. Начать: /select
forget-confirm = Удалить все ваши расчёты, черновики, настройки и надписи для титульного листа? Их кнопки и ссылки перестанут работать.
forget-done = Ваши данные удалены.
settings = Настройки
settings-group = Настройки группы
settings-language = Язык: { $value }
settings-method = Методика по умолчанию: { $value }
settings-method-hint = Она применяется к тем типам редукторов, на которые рассчитана.
settings-auto-language = как в Telegram
settings-auto-method = по типу редуктора
settings-admins = Настройки группы меняют только её администраторы.
language-name = Русский
inline-hint = Например: 400 Нм 1500/47
picture-scheme = Кинематическая схема
picture-load = Загрузка выбранного и соседних габаритов
report-caption = Пояснительная записка: { $name }
report-file = Расчёт редуктора

## Remedies, as buttons

fix-drop = Снять условие: { $value }
fix-drop-ratio = Подобрать передаточное число
fix-drop-openRatio = Подобрать u открытой передачи
fix-drop-open2Ratio = Подобрать u второй передачи
fix-drop-motorSpeed = Подобрать частоту двигателя
fix-drop-motor-power = Подобрать двигатель
fix-drop-type = Любой тип редуктора
fix-drop-series = Любая серия
fix-drop-design-assembly = Обычная сборка
fix-inputSpeed = Вход { $value } об/мин: { $size }
fix-ratio = Взять u = { $value }: { $size }
fix-type = Взять { $value }: { $size }
fix-series = Взять { $size }
fix-designation = Проверить { $size }
fix-minServiceFactor = С запасом: { $size }
fix-torque = Снизить момент до { $value } Н·м
fix-design-climate = Исполнение { $value }
fix-chainLubrication = Цепь в масляной ванне
fix-ambient = Охладить воздух до { $value } °C
fix-peakTorque = Ограничить пик до { $value } Н·м
fix-life = Считать на { $value } ч
fix-radialInput = Снизить силу на входе до { $value } Н
fix-radialOutput = Снизить силу на выходе до { $value } Н
fix-design-outputEnd = Полый выходной вал
