url: ""
baseurl: ""
title: "Allotment Diary"
permalink: /:title/
