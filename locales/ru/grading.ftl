## Grades

outcome-right = верно
outcome-partial = проверено не всё
outcome-slip = ошибка в расчёте
outcome-incomplete = неполный ответ
outcome-oversized = завышен
outcome-wrong-build = не то исполнение
outcome-wrong-ratio = не то передаточное число
outcome-wrong-type = не тот тип
outcome-fails = не проходит
outcome-unreadable = не проверить
outcome-blank = нет ответа
outcome-none = ошибка в варианте
grade-tally = Ответы студентов: { $list }.
grade-common = Самая частая ошибка — { $error } (работ: { $count }).
grade-unchecked = Не проверено (не смог прочесть или не с чем сверить): { $list }.
grade-belt-table = Ремень не проверен: моя таблица мощностей для сечения { $section } начинается со шкива { $least } мм.
grade-corrected = В ответе несколько редукторов. Проверен окончательный, { $graded }, а не { $list }.
grade-undecided = Неясно, что выбрано окончательно, поэтому выбор не проверен. В ответе названы: { $list }. Оставьте одно обозначение.
column-grade = Оценка
column-departure = Первое расхождение

## Steps and figures

step-load = Нагрузка на выходе привода
step-efficiency = КПД привода
step-power = Требуемая мощность
step-motor = Двигатель
step-split = Разбивка передаточного числа
step-shafts = Таблица валов
step-factors = Коэффициенты
step-factor = Коэффициент { $symbol }
step-service-factor = Произведение коэффициентов
step-design-torque = Расчётный момент
step-reducer = Редуктор
step-parts = Передачи и муфты
figure-designation = редуктор
figure-motor = двигатель
figure-motorPower = мощность двигателя
figure-serviceFactor = коэффициент K
figure-designTorque = расчётный момент
figure-drivenPower = мощность на выходе
figure-drivenSpeed = частота на выходе
figure-drivenAngular = угловая скорость на выходе
figure-drivenTorque = момент на выходе
figure-efficiency = КПД
figure-requiredPower = требуемая мощность
figure-totalRatio = u общее
figure-reducerRatio = u редуктора
figure-openRatio = u открытой передачи
figure-open2Ratio = u второй открытой передачи
figure-chainRatio = u цепи
figure-beltRatio = u ремня
figure-chain = цепь
figure-chainTeeth = число зубьев
figure-belt = ремень
figure-beltCount = число ремней
figure-beltPulley = диаметр шкива
figure-coupling = муфта
figure-inputCoupling = быстроходная муфта
figure-outputCoupling = тихоходная муфта
figure-key = шпонка
figure-inputKey = шпонка быстроходного вала
figure-outputKey = шпонка тихоходного вала

## What is wrong. None of these gives the right answer away.

remark-departs-table = { $figure } = { $given } — не по таблице
remark-departs-range = { $figure } = { $given } при этой схеме не получается
remark-departs-motor = { $figure } = { $given } — не номинальная частота двигателя
remark-departs-formula = { $figure } = { $given } не следует из предыдущих чисел
remark-departs-task = { $figure } = { $given } по данным задания не получается
remark-two-ratios = В расчёте { $figure } = { $given }, а в обозначении — { $designated }: они должны совпадать
remark-on-wheel = { $part } при { $symbol } = { $value }
remark-thousandfold = { $figure } = { $given } — ошибка в 1000 раз, перепутаны единицы
remark-no-unit = Редуктор не указан
remark-no-ratio = В обозначении { $given } нет передаточного числа
remark-smaller-size = { $size } взят с лишним запасом: { $actual } Н·м при расчётных { $expected }
remark-too-strong = { $size } слишком мощный: { $actual } Н·м при расчётных { $expected }
remark-other-build = В обозначении { $field } — { $own }, а в задании — { $demanded }
remark-other-ratio = Передаточное число редуктора { $actual } не подходит
remark-no-such-ratio = У { $size } нет передаточного числа { $actual }
remark-other-type = { $size } — { $own }, а в задании — { $demanded }
remark-other-kind = { $size } не отвечает условию задания «{ $demanded }»
remark-fails = { $size } перегружен: { $checks }
remark-unrated = { $size } не годится для этого задания: { $reason }
remark-unreadable = «{ $given }»: { $reason }
remark-reason-none = таблицы не дают его характеристик при этих условиях
remark-reason-unknown-designation = такого обозначения нет в каталоге и методичках
remark-motor-weak = Двигатель { $given } слаб: { $actual } кВт при требуемых { $expected }
remark-motor-large = Двигатель { $given } взят с лишним запасом: { $actual } кВт при требуемых { $expected }
remark-motor-speed = Двигатель { $given } — на { $actual } об/мин, а в задании — { $expected }
remark-motor-series = Двигатель { $given } — не из той серии, что в задании
remark-open-ratio = { $figure } = { $actual } — вне допустимого
remark-part-unknown = «{ $given }» ({ $figure }): такого типоразмера нет в таблицах
remark-part-weak = { $given } ({ $figure }) передаёт { $actual } Н·м, а нужно { $expected }
remark-part-fast = { $given } ({ $figure }) допускает { $actual } об/мин, а на валу { $expected }
remark-part-unfit = { $given } ({ $figure }) не годится при этой мощности, частоте и передаточном числе
remark-part-large = { $given } ({ $figure }) — с лишним запасом: { $actual } Н·м при нужных { $expected }
remark-belts-few = Ремней мало: { $actual } шт. этого сечения не хватит
remark-belts-many = Ремней намного больше, чем нужно ({ $actual } шт.)
remark-belt-short = Ремень { $given } короток: шкивы этой передачи в нём не помещаются
remark-belt-long = Ремень { $given } слишком длинный: межосевое расстояние больше 2·(d1 + d2)
remark-key-section = { $given } ({ $figure }): это сечение не для конца вала диаметром { $actual } мм
remark-key-long = { $given } ({ $figure }) длиннее конца вала: он { $actual } мм
remark-follows = Следствие: { $remark }.

## What is right, and where to look

right-value = нужно { $value }
right-least = нужно не меньше { $value }
right-range = допустимо от { $low } до { $high }
right-no-ratio = в этой серии подходящего нет
right-choice = подходит { $value }
right-coupling = подходит муфта на { $value } Н·м
right-enough = достаточно { $value }
hint-table = Где смотреть: { $source }.
hint-formula = Пересчитайте: { $figure } = { $formula }.
hint-efficiency = Сверьте каждый множитель с таблицей КПД передач.
hint-load = Формулы: P = F·v (кВт, кН, м/с); n = 60 000·v / (π·D), где D в мм; T = 9550·P / n.
hint-motor = Где смотреть: таблица двигателей. Нужен наименьший, который даёт требуемую мощность при заданной частоте.
hint-motor-speed = Где смотреть: таблица двигателей. Номинальная частота меньше синхронной.
hint-split = Где смотреть: ряд передаточных чисел серии. Вместе с открытыми передачами редуктор должен дать заданную частоту.
hint-factors = Этот коэффициент дан в задании.
hint-reducer = Где смотреть: условия задания и таблица характеристик серии. Нужен наименьший габарит, который проходит все проверки.
hint-parts = Где смотреть: таблица типоразмеров. Момент и частоту берите на ведущем валу передачи.

## The summary

summary-sheet = Итоги
summary-title = Итоги проверки. Работ: { $total }
summary-number = Вар.
summary-who = Студент
summary-grade = Оценка
summary-step = Первый неверный шаг
summary-answer = Редуктор студента
summary-remarks = Замечания
summary-bad-variant = Работа не проверена: вариант не решён. Причина — на листе с решениями.
summary-common = Частые ошибки
summary-error = { $error } — { $count } из { $total }

## The check in chat

review-right = Ошибок не нашёл
review-partial = Проверено не всё. В проверенном ошибок нет
review-checked = Проверено: { $list }.
review-first = Первая ошибка: { $step }
review-follows = Из-за этого изменится и то, что вы выбрали дальше.
review-more = Дальше есть ещё замечания: { $count }. Исправьте это и пришлите расчёт снова.
review-given = Дано: { $list }.
review-assumed = Принято: { $list }. Если в задании иначе, допишите условие.
review-override = Ниже — проверка редуктора с вашими коэффициентами.
review-no-variant = Чтобы проверить ваши числа, мне нужно всё задание.
review-bad-variant = Не могу проверить ваши числа.
review-how = Напишите задание, а после слов «мой расчёт:» — свои числа:
review-sample = /check червячный 400 Нм 1500/47 об/мин 14 ч, мой расчёт: K1=1 K2=1 Kэ=1,2 T2рэ=480 Ч-125М-31,5
review-sample-drive = /check привод: муфта, червячный редуктор, цепь, F=4 кН, v=0,8 м/с, D=300 мм, мой расчёт: КПД=0,75 Pтр=4,27 АИР112М4 uред=10 n2=144 T2=235
button-reveal = Показать верное значение
