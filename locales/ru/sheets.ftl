batch-help =
    Пришлите таблицу CSV или XLSX: одна строка — один вариант, редуктор или привод. В ответ придёт та же таблица с решениями.

    Заголовки пишите как привыкли: «Момент, Н·м», «n1», «Часов в сутки». Лишние столбцы я сохраню.
    Добавьте столбец «Обозначение» с ответами студентов — проверю их. Со столбцами K1…K8, «Kэ» или «T2рэ» найду и первую ошибку.

    До 5 МБ и 10 000 строк. В группе подпишите файл командой /batch.
batch-progress = Решено { $done } из { $total }…
batch-summary = Строк: { $total }. Решено: { $solved }. С ошибкой или без решения: { $failed }.
batch-graded = Ответы студентов: { $list }.
batch-unknown = Эти столбцы я не учитывал и оставил как есть: { $list }.
batch-skipped = На этих листах нет вариантов: { $list }.
batch-shares = В столбце «{ $column }» доли: 0,6 прочитано как 60 %.
batch-kilo-length = В столбце «{ $column }» нет единицы, а числа малы: прочитаны как метры.
batch-kilo-torque = В столбце «{ $column }» нет единицы, а числа малы: прочитаны как кН·м.
batch-kilo-force = В столбце «{ $column }» нет единицы, а числа малы: прочитаны как кН.
batch-key-file = ответы
batch-template-file = Шаблон
batch-sheet = Варианты
batch-drives = Приводы

## Why a file is refused

sheet-too-big = Файл больше { $limit } МБ. Разделите его на части.
sheet-unpacks-too-big = В распакованном виде файл больше { $limit } МБ. Скопируйте таблицу в новую книгу.
sheet-too-many-rows = В файле больше { $limit } строк. Разделите его на части.
sheet-too-wide = В файле больше { $limit } столбцов. Оставьте только нужные.
sheet-old-xls = Это старый формат .xls или файл с паролем. Сохраните его как .xlsx без пароля.
sheet-unreadable = Файл повреждён или это не таблица. Нужен CSV или XLSX.
sheet-open-quote = В строке { $line } не закрыта кавычка.
sheet-no-header = Не нашёл строку заголовков. Нужны хотя бы два столбца вроде «Момент, Н·м» и «n1».
sheet-no-rows = Под заголовками нет ни одного варианта.
sheet-ambiguous = Столбец «{ $column }» можно понять по-разному: { $options }. Уточните заголовок.
sheet-doubled = Столбцы «{ $column }» и «{ $other }» задают одно и то же. Оставьте один.

## A row's own errors

notice-cell-unread = Столбец «{ $column }»: не понял «{ $text }».
notice-cell-ambiguous = Столбец «{ $column }»: «{ $text }» можно прочесть по-разному. Напишите одно число без разделителя тысяч.
notice-cell-date = Столбец «{ $column }»: Excel превратил число в дату. Введите его заново в числовом формате.
notice-extra-cells = В строке больше ячеек, чем заголовков. Возможно, десятичная запятая разделила число.

## The answer key

column-variant = Вариант
column-designation = Редуктор (ответ)
column-factor = Коэффициент K
column-torque = Расчётный момент, Н·м
column-motor = Двигатель
column-checks = Проверки
column-remarks = Ошибки и замечания
column-assumed = Принято
column-grade = Оценка
column-departure = Первое расхождение
grade-right = верно
grade-oversized = завышен
grade-wrong-ratio = не то передаточное число
grade-fails = не проходит
grade-unreadable = не проверить
grade-enough = достаточно { $size }
grade-needed-ratio = нужно { $ratio }
grade-departure = { $symbol }: { $given }, по таблицам { $expected }
