## A request that cannot be answered as it stands

notice-not-a-request = Запрос должен быть объектом JSON или строкой с текстом.
notice-bad-json = Строка не разбирается как JSON.
notice-unknown-key = Неизвестный параметр «{ $key }».
notice-not-a-number = { $field }: нужно число, а не «{ $value }».
notice-out-of-range = { $field }: { $value } не подходит, нужно { $bound ->
        [open] больше 0 и не больше
       *[closed] от { $min } до
    } { $max }.
notice-bad-choice = { $field }: «{ $value }» не подходит. Возможно: { $choices }.
notice-no-series = Серии «{ $value }» в каталоге нет: её удалили или не загружали. Есть: { $choices }.
notice-ratio-estimated = Передаточное число вычислено по частотам: в таблице серии его нет. Заказывайте по частоте на выходе и двигателю.
notice-figures-estimated = { $figures ->
        [efficiency] КПД — оценка: в таблице серии его нет.
        [stages] Число ступеней — оценка: в таблице серии его нет.
       *[both] КПД и число ступеней — оценка: в таблице серии их нет.
    }
notice-bad-value = { $field }: «{ $value }» не подходит.
notice-two-loads = Нагрузка задана дважды: { $fields }. Оставьте что-то одно.
notice-conflict = { $field }: указано и { $first }, и { $second }. Оставьте одно значение.
notice-swap-absent = Не могу заменить «{ $text }»: в схеме этого нет. Напишите новую схему целиком, от двигателя.
notice-swap-twice = Не могу заменить «{ $text }»: в схеме таких элементов два. Напишите новую схему целиком, от двигателя.
notice-ratio-conflict = Противоречие: { $inputSpeed } и { $outputSpeed } об/мин дают передаточное число { $implied }, а указано { $ratio }.
notice-speeds-reversed = Выходной вал ({ $outputSpeed } об/мин) не может вращаться быстрее входного ({ $inputSpeed } об/мин).
notice-size-out-of-scope = Габарита { $size } нет среди заданных типов и серий.
notice-series-not-of-type = Серия { $series } — это другой тип: { $type }.
notice-method-not-for-type = Методика { $method } не рассчитана на тип «{ $type }». Подходит: { $methods }.
notice-method-for-series = Методика { $method } рассчитана только на серию { $series }.
notice-gearmotor-not-worm = Мотор-редукторы в этих книгах только червячные. Выберите червячный или редуктор без двигателя.
notice-factors-need-method = Свои коэффициенты можно задать, когда выбран тип или методика: в разных книгах одна буква значит разное.
notice-unknown-factor = В методике { $method } нет коэффициента { $key }. Есть: { $keys }.
notice-reversing-conflict = Противоречие: сказано «без реверса», но задана пауза перед реверсом.
notice-is-a-drive = Это задание на весь привод: используйте команду drive.
notice-bad-chain = { $why ->
        [reducers] В схеме должен быть ровно один редуктор.
        [open] В схеме может быть не больше двух открытых передач.
        [gearmotor] Мотор-редуктор стоит в схеме первым: перед ним нет ни муфты, ни ремня.
        [ratio] У муфты нет передаточного числа: задайте его редуктору или открытой передаче.
        [style] Тип (МУВП или со звёздочкой) задают только муфте.
        [lubrication] Смазку и наклон задают только цепи.
        [range] Передаточное число лежит вне заданных для него же пределов. Оставьте что-то одно.
       *[radial] Нагрузку и диаметр задают муфте или передаче, а не редуктору.
    }
notice-two-ways = Одно и то же задано дважды: { $fields }. Оставьте что-то одно.

## Why nothing was selected, and what would help

notice-too-fast = На входе { $speed } об/мин, а редукторы рассчитаны не больше чем на { $limit }. Возьмите двигатель на { $motor } об/мин или поставьте перед редуктором ремень.
notice-others-too-fast = Остальные серии рассчитаны не больше чем на { $limit } об/мин.
notice-too-hot = Таблицы заканчиваются на { $limit } °C, а задано { $ambient }. Охладите место установки или обратитесь к изготовителю.
notice-too-long-life = Таблица долговечности заканчивается на { $limit } ч, а задано { $life }. Уменьшите срок и предусмотрите замену червячной пары.
notice-needs-life-factor = Для конических редукторов коэффициент K₂ известен только до 20 000 ч, а задано { $life }. Возьмите его из графика в пособии (рис. 17).
notice-no-ratio = Передаточного числа { $ratio } нет. Ближайшее — { $nearest } (серия: { $series }), это { $speed } об/мин на выходе.
notice-no-stages = В серии { $series } при этом передаточном числе ступеней { $actual }, а не { $stages }.
notice-no-code = Серия { $series } не выпускается так: { $field } — { $value }. Возможно: { $codes }.
notice-vertical-by-order = Вертикальный вал у этого типа обозначением не задаётся. Расчёт — для обычного положения; вертикальное согласуйте с заводом.
notice-cold-end = Расчёт — для самой тёплой погоды. Для пуска при { $ambient } °C нужно зимнее масло или подогрев.
notice-hoist-reverses = Груз поднимают и опускают, поэтому принят реверс.
notice-machine-reverses = Такой механизм ходит в обе стороны, поэтому принят реверс.
notice-load-from-word = «{ $text }» без уточнения — принято: { $load }.
notice-speed-from-ratio = Частота на входе найдена по передаточному числу из обозначения: { $speed } × { $ratio }.
notice-outdoor-climate = Исполнение { $climate } — для помещений. На улице нужно У1, под навесом — У2.
notice-no-option = У серии { $series } такого исполнения нет: { $field } — { $value }.
notice-not-made = { $size } в таком исполнении не выпускается.
notice-lacks-ratio = У { $size } нет передаточного числа { $ratio }.
notice-speed-ruled-out = { $size } при u = { $ratio } даёт { $speed } об/мин: такая частота не подходит.
notice-too-many-starts = Серия { $series } рассчитана не больше чем на { $limit } пусков в час.
notice-output-too-fast = Для { $size } таблица заканчивается на { $limit } об/мин выходного вала. Уменьшите частоту вращения.
notice-speed-not-rated = У { $size } с u = { $nearest } в таблице нет данных для { $speed } об/мин на входе: только до { $limit }.
notice-too-small = Не проходит даже наибольший, { $size }. { $check }: { $comparison }.
notice-too-small-at-ratio = С u = { $ratio } не проходит даже наибольший, { $size }. { $check }: { $comparison }.
notice-breaks-condition = Серия { $series } не отвечает условию «{ $value }».
notice-condition-unmet = Условию «{ $value }» не отвечает ни один подходящий редуктор. Без него решение есть.
notice-nearest-speed = Ближайшая возможная частота — { $speed } об/мин.
notice-peak-below-torque = Пик { $given } Н·м меньше рабочего момента { $running } Н·м: не перепутаны ли они?
notice-most-peak = { $size } выдержит пик до { $torque } Н·м. Поможет предохранительная муфта.
notice-most-torque = { $size } выдержит в этих условиях до { $torque } Н·м.
notice-most-radial = { $size } подошёл бы при нагрузке на { $shaft ->
        [input] входной
       *[output] выходной
    } вал до { $force } Н.
notice-less-heat = Он перегревается: помогут меньшая ПВ, более холодный воздух или обдув.
notice-smaller-motor = Поможет менее мощный двигатель или более редкие пуски.
notice-try-type = Подойдёт редуктор другого типа: { $types }.
notice-try-series = Подойдёт редуктор другой серии: { $seriesList }.
notice-try-speed = Частота выйдет точнее с двигателем на { $speeds } об/мин.

## Remarks on a selected unit

notice-capped = Произведение коэффициентов { $product } ограничено по методике значением { $cap }.
notice-over-rating = Коэффициенты меньше 1, поэтому действительная нагрузка выше допускаемой: { $comparison }. Это возможно только в заданном режиме.
notice-ratio-off = Будет { $speed } об/мин вместо { $wanted }.{ $by ->
        [none] {""}
        [inverter] {" "}Точную частоту даст частотник.
       *[belt] {" "}Точную частоту дадут { $inputSpeed } об/мин на входе: через ремень или частотник.
    }
notice-within-bound = Будет { $speed } об/мин: предел { $wanted } соблюдён.
notice-nearer-ratio = С u = { $ratio } частота ближе: { $speed } об/мин.
notice-closer-size = Частоту точнее даст больший типоразмер: { $size } с u = { $nearest }.
notice-better-next-size = { $merit ->
        [nearer] Ближе по частоте, и тоже проходит: { $size }.
        [cooler] Без охлаждения проходит следующий габарит: { $size }.
        [catalogued] По обозначению можно заказать { $size }: он тоже проходит.
        [leaner] Экономичнее, и тоже проходит: { $size }, КПД { $efficiency }.
        [smaller] Намного меньше, и тоже проходит: { $size }, КПД { $efficiency }.
       *[lighter] Легче, и тоже проходит: { $size }, { $mass } кг.
    }
notice-engine-uncounted = Эта методика не учитывает неравномерный ход двигателя, и запаса может не хватить. Его учитывает методика ГГТУ 2009.
notice-much-lighter = Намного легче — { $size }, { $mass } кг: с двигателем { $power } кВт он даст { $speed } об/мин.
notice-peak-unchecked = Пиковый момент не проверен: для этого редуктора нет данных о перегрузке. Спросите у завода.
notice-peak-at-reducer = Пик отнесён к выходному валу редуктора; цепи и ремни на него не проверяются. Пик на приводном валу задайте кратностью: «пуск 1,6Т».
notice-motor-too-strong = Двигатель даёт до { $gives } Н·м при номинале редуктора { $rated } Н·м: при пуске или заклинивании он может его сломать.
notice-motor-short-at-speed = На { $speed } об/мин тот же момент требует { $needed } кВт: двигателя { $power } кВт не хватит, возьмите { $enough } кВт.
notice-stronger-motor-overloads = Двигатель { $power } кВт перегрузит этот редуктор при пуске: нужен плавный пуск или редуктор крупнее.
notice-motor-slips = Под нагрузкой двигатель даёт { $inputSpeed } об/мин: на выходе будет { $speed }, а нужно не меньше { $wanted }.
notice-part-substituted = «{ $text }»: таких таблиц у меня нет. Вместо этого подобрана обычная деталь; свою выберите по тем же моменту и частоте.
notice-under-loaded = Загружен лишь на { $percent } %, но { $smallest ->
        [made] меньшего в серии нет
       *[passing] меньшие в серии не подходят
    }.{ $advice ->
        [type] {" "}По нагрузке лучше { $types }.
       *[none] {""}
    }
notice-self-locking = { $made ->
        [market] При таком передаточном числе ожидается самоторможение: подтвердите его у поставщика.
       *[usual] Самоторможение укажите в заказе.
    } Оно держит лишь в покое и срывается от толчков: подъёмнику нужен тормоз.
notice-not-self-locking = { $cause ->
        [ratio] Самоторможения у серийного при u = { $ratio } нет: оно бывает при u больше { $limit }, иначе — разве что по спецзаказу.
       *[stages] На самоторможение рассчитывать нельзя: у многоступенчатых оно бывает только по спецзаказу.
    } Чтобы держать груз, нужен тормоз.
notice-may-self-lock = Червячный при u больше { $limit } может тормозить сам: за выходной вал его не провернуть. Если это недопустимо, нужен зубчатый.
notice-motor-over-rated = Двигатель { $power } кВт мощнее, чем допускает редуктор ({ $limit } кВт): нужна защита от перегрузки.
notice-above-table-speed = { $speed } об/мин — выше табличных { $row }: номинальный момент снижен пропорционально.
notice-near-table-speed = { $speed } об/мин — выше табличных { $row }: допускаемые нагрузки снижены пропорционально.
notice-maker-figures = Данные: { $origin }.{ $namesakes ->
        [weaker] {" "}{ $size } других заводов обычно слабее: сверьте момент с их паспортом.
        [unknown] {" "}{ $size } других заводов может быть слабее.
       *[none] {""}
    }
notice-heat-unrated = Поправки на { $ambient } °C в таблице нет: допустимый нагрев уточните у поставщика.
notice-nrv-input = У NMRV выходной вал полый, а на входе — фланец под двигатель. С входным валом под муфту или шкив он называется NRV.
notice-nmrv-flange = У NMRV выходной вал полый. Подойдёт ли фланец двигателя, не проверено: данных о фланцах нет.
notice-state-in-order = В обозначение не входит, согласуйте при заказе: { $fields }.
notice-lower-bound = { $check }: таблица читается неоднозначно (от { $low } до { $high }), взято меньшее.
notice-smaller-may-pass = Если в таблице верно большее значение, пройдёт и { $size }. Уточните у изготовителя.
notice-hollow-assembly = Сборка { $assembly } — с полым валом, а конец { $end } — сплошной. Уточните при заказе.
notice-solid-assembly = Конец { $end } — полый, а сборка { $assembly } — со сплошным валом. Уточните при заказе.
notice-arm-needs-hollow = Реактивную штангу ставят на редуктор с полым валом.
notice-code-unverified = Этот код по имеющимся таблицам не проверить: сверьте его с каталогом завода.
notice-jet-lubrication = Номинальный момент передаётся только при струйной смазке.
notice-by-agreement = Такое исполнение нужно согласовать с заводом.
notice-high-worm-ratio = При u больше { $limit } и непрерывной работе книги советуют ЦЧ или ПЧ.
notice-long-life = Ресурс больше { $limit } ч невыгоден: дешевле заказать запасную червячную пару.
notice-rigid-input = У мотор-редуктора вход жёсткий: упругий элемент на входе не учтён.
notice-unused-input = В расчёт этого редуктора не входит: { $fields }.
notice-motor-weak = Двигателя { $power } кВт мало: по этой методике нужен от { $needed } кВт.
notice-motor-over-table = В таблице АИР на { $speed } об/мин нет такого мощного двигателя: задайте свой.
notice-needs-fan = Нужен вентилятор: с ним { $demand } ≤ { $limit } кВт.
notice-needs-heat-exchanger = Нужен теплообменник: одного вентилятора недостаточно или он не предусмотрен.
notice-worm-heat = Эта методика не ограничивает нагрев червячных редукторов, но по методике 2010 года он выше допустимого.
notice-start-over-double = При пуске момент больше чем вдвое выше номинального для редуктора: нужен плавный пуск или согласие завода.

## Designations

notice-unknown-designation = «{ $text }» в моих книгах нет. Напишите его момент и передаточное число, и я подберу замену: «400 Нм, 1500 об/мин, u = 30».
notice-no-such-size = В серии { $series } нет габарита { $gauge }. Ближайший — { $nearest }.
notice-no-such-ratio = У { $size } нет передаточного числа { $ratio }. Ближайшее — { $nearest }.
notice-no-such-code = { $field }: кода { $value } в серии { $series } нет. Ближайший — { $nearest }.
notice-no-such-speed = Частоты { $speed } об/мин при этом передаточном числе не бывает. Ближайшая — { $nearest }.
notice-not-as-named = Это прежнее название { $nearest }. Под ним в книгах данных нет, поэтому взяты данные { $nearest }.
notice-not-rated = Характеристик { $size } у меня нет, поэтому проверить его нельзя.
notice-same-gears = У Motovario это тот же { $nearest }, но с входным валом: его я проверить могу.
notice-not-the-same = Это не { $nearest } из каталога: его таблицы сюда не относятся.
notice-ratio-or-speed = Число { $ratio } прочитано как передаточное, по каталогу. У других изготовителей на этом месте стоят обороты на выходе: тогда напишите «на выходе { $ratio } об/мин».
notice-rated-as-modernised = Буквы М нет; данные взяты для { $size }. { $alike ->
        [yes] До 160 мм каталог даёт им одинаковые характеристики.
       *[no] У обычного редуктора такого габарита они могут быть ниже.
    }
notice-es-not-rated = { $size } — из серии ES. Каталог называет его, но характеристик не приводит.
notice-special-unit = { $size } — специальный редуктор: данные только для справки, в подборе и проверке он не участвует.
notice-screw-unit = Червячно-винтовой, винт { $screw }: усилие { $force } кН, скорость { $velocity } м/с, КПД { $efficiency }.
notice-flange-mismatch = Буква Ф означает фланец (монтаж 6 или 7), а указан монтаж { $mounting }.
notice-has-fan = В — с вентилятором. Чтобы учесть его в проверке, добавьте «обдув».
notice-cone-unspecified = К — конический конец. В каталоге их два: К1 и К2.
notice-unread-part = Не разобрал в обозначении: «{ $text }».
notice-designation-conflict = { $field } в задании не совпадает с обозначением { $size }.

## Typed text

notice-load-from-machine = По слову «{ $text }» принято: { $load }.
notice-belt-moved = Ремень поставлен перед редуктором, муфта — после. Сверьте со своей схемой.
notice-reset = Сброшено после вашего изменения: { $field } ({ $first }). Если нужно, задайте заново.
notice-life-from-years = Ресурс принят как { $years } × { $days } дн. × { $hours } ч.
notice-hours-from-shifts = { $hours } ч — это одна смена: в сутки { $shifts } × { $hours } ч.
notice-per-second =
    { $counted ->
        [turns] «{ $text }» — обороты в секунду. Если это радианы, напишите «рад/с».
       *[radians] «{ $text }» — радианы в секунду. Если это обороты, напишите «об/с».
    }
notice-bound-as-value = «{ $text }»: предел здесь задать нельзя, считаю ровно по этому числу.
notice-range-top = «{ $text }»: беру большее значение.
notice-scheme-assumed = Схему я достроил в обычном порядке: сверьте её в строке «Дано».
notice-starts-from-day = Пуски в час: { $starts } в сутки за { $hours } ч работы.
notice-hours-from-year = Часы в сутки посчитаны на { $days } рабочих дней в году.
notice-rope-force = { $rope } Н — это усилие в канате у барабана.{ $falls ->
        [single] {""}
       *[other] {" "}На крюке оно больше в кратность полиспаста: × { $falls }.
    }
notice-rope-velocity = { $rope } м/с — это скорость каната у барабана.{ $falls ->
        [single] {""}
       *[other] {" "}У груза она меньше в кратность полиспаста: ÷ { $falls }.
    }
notice-hook-force = { $force } Н считаю усилием на крюке. Если это не так, напишите «усилие в канате { $force } Н».
notice-power-from-torque = Мощность на входе посчитана по моменту двигателя: { $torque } Н·м при { $speed } об/мин.
notice-motor-class = Вместо ваших { $given } об/мин взят двигатель из каталога, класса { $value } об/мин. Чтобы считать со своим, напишите его мощность и обороты.
notice-twin-tackle = Полиспаст сдвоенный: на барабан идут две ветви каната. Усилие на барабане — их сумма, в каждой вдвое меньше.
notice-power-agrees = Мощность { $power } кВт согласуется с { $by ->
        [force] усилием и скоростью: считаю по ним.
       *[torque] моментом и оборотами: считаю по моменту.
    }
notice-typo = «{ $text }» прочитано как «{ $word }».

## Corrections to the books

correction = Исправлено ({ $source }): { $column } { $printed } → { $used }; { $reason }.
correction-column = { $column ->
        [torque] момент
        [power] мощность
        [efficiency] КПД
        [mass] масса
        [output] нагрузка на выходе
        [heading] заголовок
        [cell] значение
       *[other] { $column }
    }
correction-misprint = опечатка
correction-above-slower-row = напечатано больше, чем при меньшей частоте
correction-copied-row = строка повторяет соседнюю
correction-power-from-torque = пересчитано по моменту и КПД
correction-books-disagree = книги расходятся, взято меньшее
correction-tables-disagree = таблицы книги расходятся
correction-misheaded = опечатка
correction-safer-speed = взято более осторожное прочтение
correction-lost-digit = похоже, потеряна цифра; взято более осторожное прочтение
correction-not-printed = значения нет
correction-larger-dimension = книги расходятся, взят больший размер
